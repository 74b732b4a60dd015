import { constants, inflateSync } from 'node:zlib';

export interface ImageFacts {
  mediaType: string;
  longestSide: number;
}

function jpegSides(bytes: Buffer): number[] {
  for (let at = 2; at + 9 <= bytes.length; at += 2 + bytes.readUInt16BE(at + 2)) {
    const marker = bytes.readUInt8(at + 1);
    const startsFrame = marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) return [bytes.readUInt16BE(at + 5), bytes.readUInt16BE(at + 7)];
  }
  return [];
}

function webpSides(bytes: Buffer): number[] {
  const kind = bytes.toString('latin1', 12, 16);
  if (kind === 'VP8L') {
    const packed = bytes.readUInt32LE(21);
    return [(packed & 0x3fff) + 1, ((packed >> 14) & 0x3fff) + 1];
  }
  if (bytes.length < 30) return [];
  if (kind === 'VP8X') return [bytes.readUIntLE(24, 3) + 1, bytes.readUIntLE(27, 3) + 1];
  return [bytes.readUInt16LE(26) & 0x3fff, bytes.readUInt16LE(28) & 0x3fff];
}

/** What the bytes really are, whatever the request calls them. */
export function imageFacts(bytes: Buffer): ImageFacts | undefined {
  if (bytes.length < 25) return undefined;
  const facts = (kind: string, sides: number[]) =>
    sides.length > 0 ? { mediaType: `image/${kind}`, longestSide: Math.max(...sides) } : undefined;
  const head = bytes.toString('latin1', 0, 12);
  if (head.startsWith('\x89PNG')) return facts('png', [bytes.readUInt32BE(16), bytes.readUInt32BE(20)]);
  if (head.startsWith('GIF8')) return facts('gif', [bytes.readUInt16LE(6), bytes.readUInt16LE(8)]);
  if (head.startsWith('\xff\xd8\xff')) return facts('jpeg', jpegSides(bytes));
  if (head.startsWith('RIFF') && head.endsWith('WEBP')) return facts('webp', webpSides(bytes));
  return undefined;
}

/** Page objects may be packed in compressed object streams. */
function packedObjects(source: string): string[] {
  return [...source.matchAll(/\/ObjStm\b[^>]*>>\s*stream\r?\n(x.*?)endstream/gs)].map(([, data = '']) =>
    inflateSync(Buffer.from(data, 'latin1'), { finishFlush: constants.Z_SYNC_FLUSH }).toString('latin1'),
  );
}

export function pdfFacts(base64: string): { encrypted: boolean; pages: number } | undefined {
  const source = Buffer.from(base64, 'base64').toString('latin1');
  if (!source.slice(0, 1024).includes('%PDF-')) return undefined;
  if (/\/Encrypt\s*(<<|\d+\s+\d+\s+R)/.test(source)) return { encrypted: true, pages: 0 };
  const pages = [source, ...packedObjects(source)].join('\n').match(/\/Type\s*\/Page\b/g)?.length ?? 1;
  return { encrypted: false, pages };
}
