import { type CalendarDate, monthOf } from '../finance/dates';
import { accountIdOf, blockIdOf, blocksBetween, byDate } from '../store/blocks';
import type { Database } from '../store/database';
import type { BlockReader } from '../store/recent-blocks';
import type { Transaction } from '../store/records/transaction';

export interface RowRange {
  from?: CalendarDate;
  to?: CalendarDate;
  accountIds?: string[];
}

/** As `flat`, which takes ten times as long. */
const joined = <T>(lists: T[][]): T[] => ([] as T[]).concat(...lists);

async function blockIdsIn(db: Database, from: string, to: string, accountIds?: string[]): Promise<string[]> {
  const [accountId, another] = accountIds ?? [];
  // Today's balance asks this of each account, and need not wait for the list.
  if (accountId && !another && monthOf(from) === monthOf(to)) return [blockIdOf({ date: from, accountId })];
  return await blocksBetween(db, from, to).primaryKeys();
}

/**
 * What `take` makes of each month's rows, oldest first. Each month arrives as a task of its own,
 * so the panel stays responsive however long the ledger is.
 */
export async function mapMonths<T>(
  db: Database,
  range: RowRange,
  take: (rows: Transaction[]) => T,
  reader?: BlockReader,
): Promise<T[]> {
  const { from = '0000-01-01', to = '9999-12-31', accountIds } = range;
  if (from > to) return [];
  const inRange = (id: string): boolean => monthOf(id) >= monthOf(from) && monthOf(id) <= monthOf(to);
  const all = reader?.ids.filter(inRange) ?? (await blockIdsIn(db, from, to, accountIds));
  const ids = accountIds ? all.filter((id) => accountIds.includes(accountIdOf(id))) : all;
  const results: T[] = [];
  for (const [month, own] of Map.groupBy(ids, monthOf)) {
    const blocks = reader?.held(own) ?? (await (reader ? reader.read(own) : db.blocks.bulkGet(own)));
    const rows = joined(blocks.map((block) => block?.rows ?? []));
    if (blocks.length > 1) rows.sort(byDate);
    const isWhole = month > monthOf(from) && month < monthOf(to);
    results.push(take(isWhole ? rows : rows.filter(({ date }) => date >= from && date <= to)));
  }
  return results;
}

/** Rows as stored, pending ones included, oldest first. For any total, use `readLines`. */
export async function readRows(db: Database, range: RowRange = {}): Promise<Transaction[]> {
  return joined(await mapMonths(db, range, (rows) => rows));
}

/** For each currency, the months that its accounts have anything in, oldest first. */
export async function monthsWithRows(db: Database): Promise<Map<string, string[]>> {
  const currencies = new Map((await db.accounts.toArray()).map(({ id, currency }) => [id, currency]));
  const months = new Map<string, string[]>();
  for (const id of await db.blocks.toCollection().primaryKeys()) {
    const currency = currencies.get(accountIdOf(id));
    if (currency) months.set(currency, [...(months.get(currency) ?? []), monthOf(id)]);
  }
  return months;
}
