import { addDays, dayNumber } from '../finance/dates';
import { findRows, type RowMove } from '../store/blocks';
import type { Database } from '../store/database';
import { InputError } from '../store/input-error';
import type { Activity, Origin } from '../store/records/activity';
import type { Transaction } from '../store/records/transaction';
import { write } from '../store/write';
import { requireAccount } from './accounts';
import { listCategories, TRANSFER } from './categories';
import { Categoriser } from './categorise';
import { newRowId } from './ids';
import { markDeleted } from './import/likeness';
import { readRows } from './rows';
import { TRANSFER_DAYS } from './transfers';

export type RowPatch = Partial<
  Pick<Transaction, 'date' | 'amount' | 'payee' | 'note' | 'categoryId' | 'splits'>
>;
type RowInput = RowPatch & Pick<Transaction, 'accountId' | 'date' | 'amount' | 'payee'>;

async function requireRow(db: Database, id: string): Promise<Transaction> {
  const row = (await findRows(db, [id])).get(id);
  if (!row) throw new InputError('That transaction has been deleted.');
  return row;
}

async function checkCategories(db: Database, { categoryId, splits = [] }: RowPatch): Promise<void> {
  const known = new Set((await listCategories(db)).map(({ id }) => id));
  if ([categoryId, ...splits.map((split) => split.categoryId)].some((id) => id && !known.has(id)))
    throw new InputError('That category has been deleted.');
}

/** Without a category, the rules choose one. */
export function addTransaction(db: Database, origin: Origin, input: RowInput): Promise<Activity | null> {
  return write(db, origin, 'Added a transaction', async (change) => {
    const account = await requireAccount(db, input.accountId);
    await checkCategories(db, input);
    const stated = await db.balances.where({ accountId: account.id }).toArray();
    const enteredAt = Math.max(Date.now(), ...stated.map(({ createdAt }) => createdAt + 1));
    const row = {
      ...input,
      id: newRowId(input.date),
      payee: input.payee.trim(),
      description: '',
      sources: [],
      enteredAt,
    };
    const verdict = input.categoryId
      ? { categoryId: input.categoryId, categorisedBy: 'user' as const }
      : new Categoriser(await db.rules.toArray(), await listCategories(db)).categorise(row, account);
    change.subject = row.payee;
    await change.moveRows([{ after: { ...row, ...verdict } }]);
  });
}

export function updateTransaction(
  db: Database,
  origin: Origin,
  id: string,
  patch: RowPatch,
): Promise<Activity | null> {
  return write(db, origin, 'Edited a transaction', async (change) => {
    const before = await requireRow(db, id);
    await checkCategories(db, patch);
    const after = { ...before, ...patch };
    const { date, amount, payee } = before;
    if (before.layout && (after.date !== date || after.amount !== amount || after.payee !== payee))
      after.original ??= { date, amount, payee };
    if (after.categoryId !== before.categoryId) after.categorisedBy = 'user';
    const isRecast = after.categoryId !== before.categoryId && after.categoryId !== TRANSFER;
    if (before.transferId && (after.amount !== amount || after.splits || isRecast))
      after.transferId = undefined;
    change.subject = after.payee;
    await change.moveRows([{ before, after }]);
  });
}

export function deleteTransaction(db: Database, origin: Origin, id: string): Promise<Activity | null> {
  return write(db, origin, 'Deleted a transaction', async (change) => {
    const before = await requireRow(db, id);
    const days = [(before.original ?? before).date, before.otherDate ?? []].flat().map(dayNumber);
    change.subject = before.payee;
    await change.moveRows([{ before, mark: before.layout ? markDeleted(before, days) : undefined }]);
  });
}

/** Rows in other accounts that could be this one's other side. In another currency, any amount could. */
export async function transferCandidates(db: Database, row: Transaction): Promise<Transaction[]> {
  const currencies = new Map((await db.accounts.toArray()).map(({ id, currency }) => [id, currency]));
  const near = await readRows(db, {
    from: addDays(row.date, -2 * TRANSFER_DAYS),
    to: addDays(row.date, 2 * TRANSFER_DAYS),
  });
  const fits = (other: Transaction): boolean =>
    currencies.get(other.accountId) === currencies.get(row.accountId)
      ? other.amount === -row.amount
      : other.amount * row.amount < 0;
  return near.filter(
    (other) =>
      other.accountId !== row.accountId &&
      !other.transferId &&
      !other.splits &&
      !other.pending &&
      fits(other),
  );
}

export function pairTransfer(
  db: Database,
  origin: Origin,
  id: string,
  otherId: string,
): Promise<Activity | null> {
  return write(db, origin, 'Paired a transfer', async (change) => {
    const row = await requireRow(db, id);
    const other = (await transferCandidates(db, row)).find((one) => one.id === otherId);
    if (!other) throw new InputError('Those two are not the sides of one transfer.');
    const join = (before: Transaction, transferId: string): RowMove => ({
      before,
      after: { ...before, transferId, pairedByHand: true },
    });
    await change.moveRows([join(row, other.id), join(other, row.id)]);
  });
}

/** Each row counts by its own category again, and no import pairs it anew. */
export function unpairTransfer(db: Database, origin: Origin, id: string): Promise<Activity | null> {
  return write(db, origin, 'Unpaired a transfer', async (change) => {
    const row = await requireRow(db, id);
    if (!row.transferId) return;
    const part = (before: Transaction): RowMove => {
      const after: Transaction = { ...before, transferId: undefined, pairedByHand: true };
      const wouldHide = before.categoryId === TRANSFER;
      return { before, after: wouldHide ? { ...after, categoryId: null, categorisedBy: undefined } : after };
    };
    await change.moveRows([part(row), part(await requireRow(db, row.transferId))]);
  });
}
