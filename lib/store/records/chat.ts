import * as z from 'zod';
import { idSchema, recordSchema, refsSchema, timestampSchema } from './common';

export const specialistSchema = z.enum(['generalist', 'tax', 'portfolio', 'budget', 'estate']);
export type Specialist = z.infer<typeof specialistSchema>;

export const chatOptionsSchema = z.object({
  /** Null follows the default in Settings. */
  model: z.string().nullable().default(null),
  pinnedSpecialist: specialistSchema.nullable().default(null),
  researchMode: z.boolean().default(false),
  webSearch: z.boolean().default(false),
});
export type ChatOptions = z.infer<typeof chatOptionsSchema>;

/** Which part of the history goes to Claude. */
export const chatWindowSchema = z.object({
  firstSeq: z.number().int().default(0),
  filesFromSeq: z.number().int().default(0),
  /** Stands in for the messages before `firstSeq`. */
  summary: z.string().nullable().default(null),
  /** Only thinking from the current epoch is resent. A change to the prefix starts a new one. */
  epoch: z.number().int().default(0),
  /** The last request, to tell whether the next one only adds to it. */
  prefix: z.object({ length: z.number().int(), hash: z.string() }).nullable().default(null),
  /** Tokens that the API last reported for each token estimated here. */
  tokenRatio: z.number().positive().default(1),
  dropBlankText: z.boolean().default(false),
});
export type ChatWindow = z.infer<typeof chatWindowSchema>;

export const chatSchema = recordSchema.extend({
  title: z.string().trim().min(1, 'A chat needs a title.').max(200, 'Keep the title under 200 characters.'),
  titledBy: z.enum(['nobody', 'assistant', 'user']),
  documentIds: z.array(idSchema),
  metadata: z.object({ model: z.string().nullable(), tokenCount: z.number() }),
  goalId: idSchema.nullable(),
  options: chatOptionsSchema,
  window: chatWindowSchema,
  /** Stays true once a page, file or web result has entered, since its influence outlives a cut. */
  holdsOutsideText: z.boolean(),
  nextSeq: z.number().int(),
});
export type Chat = z.infer<typeof chatSchema>;

export const draftSchema = z.object({
  /** A chat's id, or `new`. */
  id: idSchema,
  text: z.string(),
  /** For a chat that does not exist yet. */
  options: chatOptionsSchema.prefault({}),
});
export type Draft = z.infer<typeof draftSchema>;

/** A change that the assistant asked for and that waits for a click. */
export const proposalSchema = z.object({
  id: idSchema,
  chatId: idSchema,
  messageId: idSchema,
  createdAt: timestampSchema,
  summary: z.string(),
  tool: z.string(),
  input: z.unknown(),
  state: z.enum(['pending', 'accepted', 'declined', 'outdated']),
  refs: refsSchema,
});
export type Proposal = z.infer<typeof proposalSchema>;
