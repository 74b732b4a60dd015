import { findRows, type RowMove } from './blocks';
import type { Database } from './database';
import type { Edit, RowEdit } from './records/activity';
import { type Ref, refTo } from './records/common';
import type { Transaction } from './records/transaction';
import { sameValue } from './same-value';

/** Stands for the rows of an edit, which can be too many to index one by one. */
export const SOME_ROWS = refTo('transactions', '*');

/** Null when the move changed nothing. Only a removal keeps the whole row. */
export function rowEditOf({ before, after, mark }: RowMove): RowEdit | null {
  if (!after) return before ? { id: before.id, before, after: null } : null;
  if (!before) return { id: after.id, before: null, after: { sources: after.sources }, mark };
  const fields = Object.keys({ ...before, ...after }) as Array<keyof Transaction>;
  const changed = fields.filter((field) => !sameValue(before[field], after[field]));
  const pick = (row: Transaction): Partial<Transaction> =>
    Object.fromEntries(changed.map((field) => [field, row[field]]));
  return changed.length > 0 ? { id: after.id, before: pick(before), after: pick(after) } : null;
}

export function removedRows(edits: Edit[]): Ref[] {
  const rows = edits.flatMap((edit) => (edit.op === 'rows' ? edit.rows : []));
  return rows.filter(({ after }) => !after).map(({ id }) => refTo('transactions', id));
}

/** The moves that reverse `edits`, and whether they would overwrite a later change. */
export async function reverseRows(
  db: Database,
  edits: RowEdit[],
): Promise<{ moves: RowMove[]; conflict: boolean }> {
  const rows = await findRows(
    db,
    edits.map(({ id }) => id),
  );
  let conflict = false;
  const moves = edits.flatMap(({ id, before, after, mark }): RowMove[] => {
    const current = rows.get(id);
    if (!after) return current ? [] : [{ after: before as Transaction }];
    if (!current) return [];
    const fields = Object.keys({ ...before, ...after }) as Array<keyof Transaction>;
    conflict ||= fields.some((field) => !sameValue(current[field], after[field]));
    const cleared = Object.fromEntries(fields.map((field) => [field, undefined]));
    return [
      before ? { before: current, after: { ...current, ...cleared, ...before } } : { before: current, mark },
    ];
  });
  return { moves, conflict };
}
