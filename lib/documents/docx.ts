import { htmlRows } from './markup';

/** A row for each table row, and a one-cell row for each paragraph. */
export async function readDocx(bytes: Uint8Array): Promise<string[][]> {
  const { default: mammoth } = await import('mammoth');
  const arrayBuffer = new Uint8Array(bytes).buffer;
  // Its browser build reads `arrayBuffer`, its Node build `buffer`.
  const input = { arrayBuffer, buffer: arrayBuffer };
  const convertImage = mammoth.images.imgElement(async () => ({ src: '' }));
  const { value } = await mammoth.convertToHtml(input, { convertImage, externalFileAccess: false });
  return htmlRows(value);
}
