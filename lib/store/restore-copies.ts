import type { Database } from './database';
import { type Ref, refTo } from './records/common';
import type { RestorePoint } from './records/restore-point';
import type { Block } from './records/transaction';

function holdsAny({ tables }: RestorePoint, deleted: Set<Ref>): boolean {
  const transactions = ((tables.blocks ?? []) as Block[]).flatMap(({ rows }) => rows);
  return Object.entries({ ...tables, transactions }).some(([table, rows]) =>
    rows.some(({ id }) => deleted.has(refTo(table, id))),
  );
}

/** The copy from before a restore is all or nothing, so it goes whole with the first record that is deleted from it. */
export async function eraseRestorePoints(db: Database, deleted: Set<Ref>): Promise<void> {
  if (deleted.size > 0) await db.restorePoints.filter((point) => holdsAny(point, deleted)).delete();
}
