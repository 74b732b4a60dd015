import * as z from 'zod';
import { documentTypeSchema, extractionSchema } from '../../documents/extraction';
import { calendarDateSchema } from '../../finance/dates';
import { idSchema, recordSchema, timestampSchema } from './common';

const blobSchema = z.custom<Blob>((value) => value instanceof Blob, 'Expected a file.');

export const documentSchema = recordSchema.extend({
  title: z
    .string()
    .trim()
    .min(1, 'A document needs a title.')
    .max(300, 'Keep the title under 300 characters.'),
  date: calendarDateSchema,
  type: documentTypeSchema,
  size: z.number().int(),
  content: blobSchema,
  extractedText: z.string(),
  conversationId: idSchema.nullable(),
  fileName: z.string(),
  mediaType: z.string(),
  /** SHA-256 of the bytes, which are stored once. */
  hash: z.string(),
  /** Where each page or sheet ends in `extractedText`. */
  sections: z.array(z.object({ label: z.string(), end: z.number().int() })),
  visual: z.boolean(),
  notes: z.array(z.string()),
  /** The page that it came from, without query or fragment. */
  url: z.string().nullable(),
});
export type DocumentRecord = z.infer<typeof documentSchema>;

/** A file or page that waits beside the composer. It becomes a document when the user sends it. */
export const inboxItemSchema = z.object({
  id: idSchema,
  createdAt: timestampSchema,
  name: z.string(),
  url: z.string().nullable(),
  content: blobSchema,
  /** The id that it has, or will have, in the library. */
  documentId: idSchema,
  reading: z.discriminatedUnion('state', [
    z.object({ state: z.literal('unread') }),
    z.object({ state: z.literal('ready'), hash: z.string(), extraction: extractionSchema }),
    z.object({ state: z.literal('locked'), message: z.string() }),
    z.object({ state: z.literal('failed'), message: z.string() }),
  ]),
});
export type InboxItem = z.infer<typeof inboxItemSchema>;
