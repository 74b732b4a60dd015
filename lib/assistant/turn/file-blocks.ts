import type { Model } from '../../claude/models';
import { nameFile } from '../../requests/file-names';
import type { Database } from '../../store/database';
import type { Block } from '../../store/records/message';

/** The API's limits on an image once a request holds many, which a long chat may come to. */
const LONGEST_SIDE = 2000;
const MOST_IMAGE_BYTES = 5_000_000;

async function withinLimits(image: Blob): Promise<Blob> {
  const bitmap = await createImageBitmap(image);
  try {
    const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
    if (scale === 1 && image.size <= MOST_IMAGE_BYTES) return image;
    const canvas = new OffscreenCanvas(Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale));
    const context = canvas.getContext('2d');
    if (!context) throw new Error('This browser could not scale the image down.');
    // JPEG has no transparency, and would turn a clear background black.
    context.fillStyle = 'white';
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.9 });
  } finally {
    bitmap.close();
  }
}

async function base64Source(
  file: Blob,
  documentId: string,
): Promise<{ type: 'base64'; media_type: string; data: string }> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  let binary = '';
  for (let at = 0; at < bytes.length; at += 0x8000)
    binary += String.fromCharCode(...bytes.subarray(at, at + 0x8000));
  const data = btoa(binary);
  nameFile(data, documentId);
  return { type: 'base64', media_type: file.type, data };
}

/** A scan or an image as Claude takes it. */
export async function fileBlock(db: Database, documentId: string, model: Model): Promise<Block> {
  const missing = (reason: string): Block => ({
    type: 'text',
    text: `[The file is not included: ${reason} Tell the user.]`,
  });
  const document = await db.documents.get(documentId);
  if (!document) return missing('it has been deleted.');
  const file = new Blob([document.content], { type: document.mediaType });
  if (!(document.type === 'pdf' ? model.pdfs : model.images))
    return missing('this model cannot see such files.');
  if (document.type === 'pdf') return { type: 'document', source: await base64Source(file, documentId) };
  try {
    return { type: 'image', source: await base64Source(await withinLimits(file), documentId) };
  } catch (error) {
    if (error instanceof DOMException) return missing('the image is damaged.');
    throw error;
  }
}
