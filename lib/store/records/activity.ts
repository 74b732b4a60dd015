import type { Ref } from './common';

/** Who makes a change, and from where. */
export interface Origin {
  actor: 'user' | 'assistant' | 'import' | 'review';
  chatId?: string;
  messageId?: string;
}

export const BY_USER: Origin = { actor: 'user' };

type Fields = Record<string, unknown>;

export type Edit =
  | { op: 'add'; ref: Ref }
  | { op: 'update'; ref: Ref; before: Fields; after: Fields }
  | { op: 'remove'; ref: Ref; before: Fields };

export interface Activity extends Origin {
  id: string;
  at: number;
  /** What was done, with none of the record's content: "Saved a memory". */
  action: string;
  /** What it was done to. Erased with the record. */
  subject: string | null;
  edits: Edit[];
  refs: Ref[];
  /** On a deletion: when Undo ends and the copies are erased. */
  purgeAt?: number;
  undoneAt?: number;
  undoOf?: string;
}
