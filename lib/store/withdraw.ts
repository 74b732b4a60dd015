import { findRows, type RowMove, withAmount } from './blocks';
import type { Database } from './database';
import type { Transaction } from './records/transaction';
import type { Change } from './write';

async function rowsOf(db: Database, accountIds: string[]): Promise<Transaction[]> {
  return (await db.blocks.where('accountId').anyOf(accountIds).toArray()).flatMap(({ rows }) => rows);
}

async function removeWhere(
  db: Database,
  change: Change,
  index: 'accountId' | 'importId',
  id: string,
): Promise<void> {
  for (const table of ['balances', 'holdings'] as const) {
    for (const key of await db[table].where(index).equals(id).primaryKeys()) await change.remove(table, key);
  }
}

export async function isAccountUsed(db: Database, accountId: string): Promise<boolean> {
  const stated =
    (await db.balances.where({ accountId }).count()) + (await db.holdings.where({ accountId }).count());
  return (
    stated > 0 ||
    (await db.blocks
      .where({ accountId })
      .filter(({ rows }) => rows.length > 0)
      .first()) !== undefined
  );
}

/** Whether terms, a recurring payment, a goal or a signal rest on the account. */
export async function isBuiltOn(db: Database, accountId: string): Promise<boolean> {
  const users = [
    ...(await db.goals.toArray()).filter(({ accountIds }) => accountIds.includes(accountId)),
    ...(await db.signals.toArray()).filter(({ configuration }) => configuration.account === accountId),
  ];
  return (
    users.length > 0 ||
    (await db.debts.get(accountId)) !== undefined ||
    (await db.recurring.where({ accountId }).count()) > 0
  );
}

async function rowsIn(db: Database, id: string): Promise<Transaction[]> {
  const found: Transaction[] = [];
  await db.blocks.each(({ rows }) => {
    found.push(
      ...rows.filter((row) => [row, ...(row.splits ?? [])].some(({ categoryId }) => categoryId === id)),
    );
  });
  return found;
}

export async function isCategoryUsed(db: Database, id: string): Promise<boolean> {
  const users = [
    ...(await db.rules.toArray()),
    ...(await db.budgets.toArray()).flatMap(({ limits }) => limits),
  ];
  return users.some(({ categoryId }) => categoryId === id) || (await rowsIn(db, id)).length > 0;
}

/** Its rows become uncategorised, and its rules go with it. */
export async function withdrawCategory(db: Database, change: Change, id: string): Promise<void> {
  const cleared = (before: Transaction): Transaction => ({
    ...before,
    ...(before.categoryId === id && { categoryId: null, categorisedBy: undefined }),
    splits: before.splits?.map((split) => (split.categoryId === id ? { ...split, categoryId: null } : split)),
  });
  await change.moveRows((await rowsIn(db, id)).map((before) => ({ before, after: cleared(before) })));
  for (const rule of await db.rules.toArray())
    if (rule.categoryId === id) await change.remove('rules', rule.id);
  await change.remove('categories', id);
}

async function removeAccount(db: Database, change: Change, accountId: string): Promise<void> {
  for (const id of await db.recurring.where({ accountId }).primaryKeys())
    await change.remove('recurring', id);
  if (await db.debts.get(accountId)) await change.remove('debts', accountId);
  await change.remove('accounts', accountId);
}

/** Removes an account with everything in it. */
export async function withdrawAccount(db: Database, change: Change, accountId: string): Promise<void> {
  await change.moveRows((await rowsOf(db, [accountId])).map((before) => ({ before })));
  await removeWhere(db, change, 'accountId', accountId);
  for (const { id, parts } of await db.imports.toArray()) {
    const others = parts.filter((part) => part.accountId !== accountId);
    if (others.length === 0) await change.remove('imports', id);
    else if (others.length < parts.length) await change.update('imports', id, { parts: others });
  }
  await removeAccount(db, change, accountId);
}

/** The row as its other sources gave it, or nothing when it has none. */
function withoutSource(row: Transaction, importId: string): Transaction | undefined {
  const others = (ids: string[] = []): string[] => ids.filter((id) => id !== importId);
  const { wasPending, ...rest } = row;
  const sources = others(row.sources);
  const earlier = wasPending && { ...wasPending, sources: others(wasPending.sources) };
  const isSupplied = sources.length > 0 || row.enteredAt !== undefined;
  if (!earlier?.sources.length) return isSupplied ? { ...rest, sources } : undefined;
  if (isSupplied) return { ...rest, sources, wasPending: earlier };
  const original = rest.original && { ...rest.original, date: earlier.date, amount: earlier.amount };
  return { ...withAmount(rest, earlier.amount), ...earlier, original, pending: true, transferId: undefined };
}

/** Whether taking the import back would take rows that have been edited since. */
export async function wouldLoseEdits(db: Database, importId: string): Promise<boolean> {
  const record = await db.imports.get(importId);
  if (!record) return false;
  const later = await db.activity.where('at').aboveOrEqual(record.createdAt).toArray();
  const edited = later
    .filter(({ actor, undoneAt, undoOf }) => actor !== 'import' && !undoneAt && !undoOf)
    .flatMap(({ edits }) => edits.flatMap((edit) => (edit.op === 'rows' ? edit.rows : [])))
    .flatMap(({ id, before, after }) => (before && after ? id : []));
  return [...(await findRows(db, edited)).values()].some(
    (row) => row.sources.includes(importId) && !withoutSource(row, importId),
  );
}

/** Takes back what an import supplied. Rows that another import or the user also supplied stay. */
export async function withdrawImport(db: Database, change: Change, importId: string): Promise<void> {
  const record = await db.imports.get(importId);
  if (!record) return;
  const accountIds = [...new Set(record.parts.map(({ accountId }) => accountId))];
  const moves = (await rowsOf(db, accountIds))
    .filter((row) => row.sources.includes(importId) || row.wasPending?.sources.includes(importId))
    .map((before): RowMove => ({ before, after: withoutSource(before, importId) }));
  await change.moveRows(moves);
  await removeWhere(db, change, 'importId', importId);
  await change.remove('imports', importId);
  // A wrong answer or the wrong account is the usual reason to undo, so neither is remembered.
  await db.layouts.filter(({ usedAt }) => usedAt === record.createdAt).delete();
  for (const { accountId } of record.parts.filter(({ numbered }) => numbered))
    await change.update('accounts', accountId, { ending: null, numberMark: undefined });
  const imported = new Set(
    (await db.imports.toArray()).flatMap(({ parts }) => parts.map((part) => part.accountId)),
  );
  for (const account of await db.accounts.bulkGet(accountIds)) {
    if (!account?.fromImport || imported.has(account.id) || (await isAccountUsed(db, account.id))) continue;
    // The corrected file is usually imported next, and finds the account with its terms, goals and signals.
    if (!(await isBuiltOn(db, account.id))) await removeAccount(db, change, account.id);
  }
}
