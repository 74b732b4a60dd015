import * as z from 'zod';
import { pageStructureSchema } from '../documents/page';

/** What the page reader found in one frame and in the same-origin frames inside it. */
export const frameReadingSchema = z.object({
  origin: z.string(),
  title: z.string(),
  /** The tab shows a PDF or a picture, whose bytes are wanted instead. */
  isFile: z.boolean(),
  text: z.string(),
  structure: pageStructureSchema,
  /** The origins of visible frames that this frame may not look into. */
  closedFrames: z.array(z.string()),
  /** The addresses of PDFs shown inside the page. */
  embeddedFiles: z.array(z.string()),
  /** Lists that seem to draw only their visible rows, each with the count of rows read. */
  partialLists: z.array(z.object({ caption: z.string(), rows: z.number() })),
  truncated: z.boolean(),
  asksForPassword: z.boolean(),
});
export type FrameReading = z.infer<typeof frameReadingSchema>;

export const fetchedSchema = z.discriminatedUnion('outcome', [
  z.object({ outcome: z.literal('unreachable'), detail: z.string() }),
  z.object({ outcome: z.literal('too-large') }),
  z.object({
    outcome: z.literal('answered'),
    status: z.number(),
    url: z.string(),
    contentType: z.string(),
    disposition: z.string(),
    size: z.number(),
  }),
]);
export type Fetched = z.infer<typeof fetchedSchema>;
