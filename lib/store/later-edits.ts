import type { Database } from './database';
import { InputError } from './input-error';
import type { Activity, Edit } from './records/activity';
import { parseRef, type Ref, refTo } from './records/common';
import { sameValue } from './same-value';
import { isAccountUsed, isBuiltOn, isCategoryUsed } from './withdraw';

type Fields = Record<string, unknown>;
export type RecordEdit = Exclude<Edit, { op: 'rows' | 'import' }>;

async function wasTouchedSince(db: Database, entry: Activity, refs: Ref[]): Promise<boolean> {
  const others = await db.activity.where('refs').anyOf(refs).toArray();
  return others.some((other) => other.at > entry.at && !other.undoneAt && !other.undoOf);
}

async function partsOfGoal(db: Database, goalId: string): Promise<Ref[]> {
  const refs: Ref[] = [];
  for (const table of [db.goalValues, db.goalItems, db.findings])
    for (const id of await table.where({ goalId }).primaryKeys()) refs.push(refTo(table.name, id));
  return refs;
}

/** Whether reversing the edit would overwrite something later, or take away what something later rests on. */
export async function editedSince(db: Database, entry: Activity, edit: RecordEdit): Promise<boolean> {
  if (edit.op === 'remove') return false;
  const { table, id } = parseRef(edit.ref);
  if (edit.op === 'update') {
    const row = await db.table<Fields>(table).get(id);
    const current = table === 'settings' ? (row?.value as Fields | undefined) : row;
    return Object.entries(edit.after).some(([field, value]) => current && !sameValue(current[field], value));
  }
  if (table === 'accounts' && ((await isAccountUsed(db, id)) || (await isBuiltOn(db, id)))) return true;
  if (table === 'categories' && (await isCategoryUsed(db, id))) return true;
  return wasTouchedSince(db, entry, [edit.ref, ...(table === 'goals' ? await partsOfGoal(db, id) : [])]);
}

/** Refuses what no agreement could make right. */
export async function requireReversible(db: Database, entry: Activity, edit: RecordEdit): Promise<void> {
  const { table, id } = parseRef(edit.ref);
  const isCurrency = edit.op === 'update' && table === 'accounts' && 'currency' in edit.before;
  if (isCurrency && (await isAccountUsed(db, id)))
    throw new InputError('An account that holds amounts keeps its currency.');
  const added = edit.op === 'add' && table === 'holdings' && !entry.undoOf && (await db.holdings.get(id));
  if (!added || entry.edits.some(({ op, ref }) => op === 'add' && ref === refTo('accounts', added.accountId)))
    return;
  // Each list of holdings repeats the one before, so taking an earlier one away would change nothing.
  const lists = await db.holdings.where({ accountId: added.accountId }).toArray();
  if (lists.some(({ createdAt, importId }) => createdAt > added.createdAt && !importId))
    throw new InputError('These holdings were changed again afterwards. Undo the later change first.');
}

/** Call it once an entry is reversed: what it brought back must still have its account. */
export async function requireAccountsOf(db: Database, { edits }: Activity): Promise<void> {
  for (const edit of edits) {
    const accountId = edit.op === 'remove' && edit.before.accountId;
    if (typeof accountId === 'string' && !(await db.accounts.get(accountId)))
      throw new InputError('That account has been deleted.');
  }
}
