import { DocumentError } from './extraction';

export type Container = 'pdf' | 'zip' | 'xls' | 'text' | `image/${'jpeg' | 'png' | 'gif' | 'webp'}`;

const SIGNATURES: [string, Container][] = [
  ['PK\x03\x04', 'zip'],
  ['PK\x05\x06', 'zip'],
  ['\xff\xd8\xff', 'image/jpeg'],
  ['\x89PNG\r\n', 'image/png'],
  ['GIF87a', 'image/gif'],
  ['GIF89a', 'image/gif'],
];

const TIFF = 'This is a TIFF image. Save it as JPEG, PNG or PDF, then add it again.';
const ARCHIVE = 'NeoCash opens only ZIP archives. Unpack this one, then add the files inside.';
const REFUSED: [string, string][] = [
  ['II*\0', TIFF],
  ['MM\0*', TIFF],
  ['\x1f\x8b', ARCHIVE],
  ['Rar!\x1a', ARCHIVE],
  ['7z\xbc\xaf', ARCHIVE],
  ['{\\rtf', 'This is an RTF document. Save it as DOCX or PDF, then add it again.'],
];

export const LOCKED_OFFICE_FILE =
  'This Office file is protected by a password. Open it, save a copy without the password, and add that.';

/** Old Office files, and locked new ones, share one container; its streams' names tell them apart. */
function sniffCompoundFile(bytes: Uint8Array): Container {
  const names = new TextDecoder('utf-16le').decode(bytes);
  if (names.includes('EncryptedPackage')) throw new DocumentError('unsupported', LOCKED_OFFICE_FILE);
  if (names.includes('WordDocument')) {
    throw new DocumentError(
      'unsupported',
      'This is an old Word file (.doc). Save it as DOCX or PDF, then add it again.',
    );
  }
  return 'xls';
}

/** What the first bytes say the file is. Its name is never asked. */
export function sniff(bytes: Uint8Array): Container {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  const known = SIGNATURES.find(([signature]) => head.startsWith(signature));
  if (known) return known[1];
  const refused = REFUSED.find(([signature]) => head.startsWith(signature));
  if (refused) throw new DocumentError('unsupported', refused[1]);
  if (head.startsWith('RIFF') && head.slice(8, 12) === 'WEBP') return 'image/webp';
  if (/^ftyp(hei[cxms]|hev[cx]|m[is]f1|avif)/.test(head.slice(4))) {
    throw new DocumentError(
      'unsupported',
      'This is a HEIC or AVIF photo. Save it as JPEG or PNG, then add it again.',
    );
  }
  if (head.startsWith('\xd0\xcf\x11\xe0')) return sniffCompoundFile(bytes);
  // Excel 2 to 4 wrote bare records, and some banks still do.
  if (['\x09\x00\x04\x00', '\x09\x02\x06\x00', '\x09\x04\x06\x00'].includes(head.slice(0, 4))) return 'xls';
  // Servers sometimes put a few bytes before a PDF's header.
  return head.startsWith('%PDF-') || /%PDF-\d\.\d\s*[\r\n]/.test(head) ? 'pdf' : 'text';
}
