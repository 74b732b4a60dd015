import * as z from 'zod';
import { calendarDateSchema } from '../finance/dates';

export const documentTypeSchema = z.enum(['pdf', 'docx', 'xlsx', 'csv', 'text', 'image', 'page']);
export type DocumentType = z.infer<typeof documentTypeSchema>;

/** What a file says, in the form that is stored, searched and sent to Claude. */
export const extractionSchema = z.object({
  type: documentTypeSchema,
  /** Found from the bytes, not from the file's name. */
  mediaType: z.string(),
  title: z.string().nullable(),
  date: calendarDateSchema.nullable(),
  /** The units that a reader cites: "Page 3", "Sheet Fees", "Lines 401–800". */
  sections: z.array(z.object({ label: z.string(), text: z.string() })),
  /** A scan or an image: it has no text to mask, so Claude gets the file itself. */
  visual: z.boolean(),
  /** What the user should know about this reading, such as pages that held no text. */
  notes: z.array(z.string()),
});
export type Extraction = z.infer<typeof extractionSchema>;

export type DocumentFault = 'needs-password' | 'wrong-password' | 'damaged' | 'unsupported' | 'too-large';

/** Its message is written for the user, and names the cause. */
export class DocumentError extends Error {
  constructor(
    readonly fault: DocumentFault,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.name = 'DocumentError';
  }
}

export function isLocked(error: unknown): error is DocumentError {
  return (
    error instanceof DocumentError && (error.fault === 'needs-password' || error.fault === 'wrong-password')
  );
}
