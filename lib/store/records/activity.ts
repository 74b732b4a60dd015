import type { Ref } from './common';
import type { DeletedMark, Transaction } from './transaction';

/** Who makes a change, and from where. */
export interface Origin {
  actor: 'user' | 'assistant' | 'import' | 'review';
  chatId?: string;
  messageId?: string;
}

export const BY_USER: Origin = { actor: 'user' };

/** A review and an import are not the user either. */
export function authorOf({ actor }: Origin): 'user' | 'assistant' {
  return actor === 'user' ? 'user' : 'assistant';
}

type Fields = Record<string, unknown>;

/** The fields that changed. `before` is null for a row that was added, and `after` for one removed. */
export interface RowEdit {
  id: string;
  before: Partial<Transaction> | null;
  after: Partial<Transaction> | null;
  mark?: DeletedMark;
}

export type Edit =
  | { op: 'rows'; ref: Ref; rows: RowEdit[] }
  /** An import logs no rows: each row names its sources, and those decide what Undo takes back. */
  | { op: 'import'; ref: Ref }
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
