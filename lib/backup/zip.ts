/** A ZIP, an entry at a time, so that a large library is never in memory whole. */
import { inflateSync, Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { crc32 } from '../documents/zip';
import { InputError } from '../store/input-error';
import { BackupError } from './faults';

/** What a ZIP without the 64-bit extension can hold, with room to spare. */
const MOST_BYTES = 4_000_000_000;
const MOST_ENTRIES = 65_000;
/** Of one entry, unpacked. */
const MOST_ENTRY_BYTES = 256_000_000;

type Bytes = Uint8Array<ArrayBuffer>;

export class ZipWriter {
  private readonly parts: Blob[] = [];
  private entries = 0;
  private bytes = 0;
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.parts.push(new Blob([chunk as Bytes]));
  });

  add(path: string, bytes: Bytes, { compress }: { compress: boolean }): void {
    this.bytes += bytes.length;
    if (++this.entries > MOST_ENTRIES || this.bytes > MOST_BYTES || bytes.length > MOST_ENTRY_BYTES)
      throw new InputError(
        'This is more than one backup can hold, which is 4 GB. Delete some large documents.',
      );
    const entry = compress ? new ZipDeflate(path, { level: 3 }) : new ZipPassThrough(path);
    this.zip.add(entry);
    entry.push(bytes, true);
  }

  finish(): Blob {
    this.zip.end();
    return new Blob(this.parts, { type: 'application/zip' });
  }
}

const END_MARK = 0x06054b50;
const END_BYTES = 22;
const ENTRY_MARK = 0x02014b50;
const DEFLATED = 8;

async function viewOf(zip: Blob, from: number, length: number): Promise<DataView> {
  return new DataView(await zip.slice(from, from + length).arrayBuffer());
}

/**
 * A reader for each entry, by its path. fflate's own readers want the whole archive in memory, or look for an
 * entry's end among its bytes, where a stored XLSX misleads them.
 */
export async function openZip(zip: Blob): Promise<Map<string, () => Promise<Bytes>>> {
  const end = await viewOf(zip, Math.max(0, zip.size - END_BYTES), END_BYTES);
  if (end.getUint32(0, true) !== END_MARK) throw new Error('The archive has no end.');
  const directory = await viewOf(zip, end.getUint32(16, true), end.getUint32(12, true));
  const entries = new Map<string, () => Promise<Bytes>>();
  let unpacked = 0;
  for (let at = 0, left = end.getUint16(10, true); left > 0; left--) {
    const short = (field: number): number => directory.getUint16(at + field, true);
    const long = (field: number): number => directory.getUint32(at + field, true);
    if (long(0) !== ENTRY_MARK) throw new Error('The directory of the archive is broken.');
    const [method, crc, packed, size, start] = [short(10), long(16), long(20), long(24), long(42)];
    unpacked += Math.max(size, packed);
    if (Math.max(size, packed) > MOST_ENTRY_BYTES || unpacked > MOST_BYTES)
      throw new BackupError('This file unpacks to more than a backup can hold.');
    entries.set(new TextDecoder().decode(new Uint8Array(directory.buffer, at + 46, short(28))), async () => {
      const header = await viewOf(zip, start, 30);
      const from = start + 30 + header.getUint16(26, true) + header.getUint16(28, true);
      const stored = new Uint8Array(await zip.slice(from, from + packed).arrayBuffer());
      // Into a buffer of the stated size, so an entry that lies cannot grow.
      const bytes =
        method === DEFLATED ? (inflateSync(stored, { out: new Uint8Array(size) }) as Bytes) : stored;
      if (crc32(bytes) !== crc) throw new Error('An entry does not match its checksum.');
      return bytes;
    });
    at += 46 + short(28) + short(30) + short(32);
  }
  return entries;
}
