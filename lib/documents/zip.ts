import { unzipSync } from 'fflate';
import { DocumentError } from './extraction';
import { checkLimit } from './limits';

/** What has been unpacked so far, shared by an archive and the Office files inside it. */
export interface UnpackBudget {
  bytes: number;
}

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++)
    crc = (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 255] ?? 0) ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** fflate checks no checksum, and a flipped bit could change an amount unseen. */
function verify(archive: Uint8Array, files: Record<string, Uint8Array>): void {
  const view = new DataView(archive.buffer, archive.byteOffset, archive.byteLength);
  const unconfirmed = new Set(Object.values(files).map(crc32));
  const DIRECTORY_ENTRY = 0x02014b50;
  for (let at = archive.length - 46; at >= 0 && unconfirmed.size > 0; at--) {
    if (view.getUint32(at, true) === DIRECTORY_ENTRY) unconfirmed.delete(view.getUint32(at + 16, true));
  }
  if (unconfirmed.size > 0) throw new Error('A file does not match its checksum.');
}

/** Files by path. Each is unpacked into a buffer of its stated size, so one that lies cannot grow. */
export function unzip(bytes: Uint8Array, budget: UnpackBudget): Record<string, Uint8Array> {
  const isEncrypted = bytes[2] === 3 && ((bytes[6] ?? 0) & 1) === 1;
  if (isEncrypted) {
    throw new DocumentError(
      'unsupported',
      'This ZIP is protected by a password. Unpack it, then add the files inside.',
    );
  }
  let entries = 0;
  // A first pass over the directory refuses a bomb before any of it is unpacked.
  unzipSync(bytes, {
    filter(file) {
      budget.bytes += Math.max(file.originalSize, file.size);
      checkLimit('unpackedBytes', budget.bytes);
      checkLimit('zipEntries', ++entries);
      return false;
    },
  });
  const files = unzipSync(bytes, { filter: (file) => !/\/$|^__MACOSX\/|(^|\/)\.DS_Store$/.test(file.name) });
  verify(bytes, files);
  return files;
}
