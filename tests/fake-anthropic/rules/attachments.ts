import { refuse } from '../errors';
import { imageFacts, pdfFacts } from '../media';
import type { Model } from '../models';
import { blocksOf, type Request } from '../request';

const MAX_IMAGE_BASE64 = 10 * 1024 * 1024;

function checkBase64(data: string): void {
  if (data.length % 4 !== 0 || /[^A-Za-z0-9+/=]/.test(data)) refuse('source.data: invalid base64 data');
}

function checkImage(data: string, mediaType: string, maxSide: number): void {
  if (data.length > MAX_IMAGE_BASE64) refuse(`image exceeds 10 MB maximum: ${data.length} bytes`);
  checkBase64(data);
  const facts = imageFacts(Buffer.from(data, 'base64'));
  if (!facts) refuse('Could not process image', 400, 'media_processing_failed');
  if (facts.mediaType !== mediaType) refuse(`Image does not match the provided media type ${mediaType}`);
  if (facts.longestSide > maxSide) {
    refuse(`Image dimensions exceed max allowed size: ${maxSide} pixels`, 400, 'image_dimensions_too_large');
  }
}

function checkedPages(data: string): number {
  checkBase64(data);
  const facts = pdfFacts(data);
  if (!facts) refuse('The PDF specified was not valid.', 400, 'media_processing_failed');
  if (facts.encrypted) refuse('The PDF specified is password protected.');
  return facts.pages;
}

export function checkAttachments(request: Request, model: Model): void {
  const limit = model.context >= 1_000_000 ? 600 : 100;
  const blocks = blocksOf(request);
  const images = blocks.filter((block) => block.type === 'image');
  if (images.length > limit) refuse(`A maximum of ${limit} images may be provided.`);
  for (const { source } of images) {
    if (source.type === 'base64')
      checkImage(source.data, source.media_type, images.length > 20 ? 2000 : 8000);
  }
  const documents = blocks.filter((block) => block.type === 'document');
  let pages = 0;
  for (const { source } of documents) if (source.type === 'base64') pages += checkedPages(source.data);
  if (pages > limit) refuse(`A maximum of ${limit} PDF pages may be provided.`);
  const cited = documents.filter((document) => document.citations?.enabled).length;
  if (cited > 0 && cited < documents.length) refuse('Citations must be enabled on all documents or on none.');
  if (cited > 0 && request.output_config?.format)
    refuse('Citations cannot be used with output_config.format.');
}
