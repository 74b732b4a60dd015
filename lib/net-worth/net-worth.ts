import { type CalendarDate, localDate, monthOf, monthRange, shiftMonth } from '../finance/dates';
import type { Currency, Minor } from '../finance/money';
import { readPriceBook, type Worth, worthHistory } from '../investments/valuation';
import { isDebt, listAccounts } from '../ledger/accounts';
import { type Converter, type DatedRate, type Money, openConverter, sumByCurrency } from '../rates/converter';
import type { Database } from '../store/database';
import type { Account } from '../store/records/account';
import { isStale } from './stale';

export interface WorthItem {
  account: Account;
  /** In the account's currency, negative when owed. Null when no balance is known. */
  amount: Minor | null;
  /** Null also when there is no rate. */
  converted: Minor | null;
  asOf: CalendarDate | null;
  isStale: boolean;
}

export interface WorthPoint {
  date: CalendarDate;
  assets: Minor;
  /** Positive: what is owed on cards and loans. */
  debts: Minor;
  total: Minor;
  /** How many of today's accounts had no known balance yet. */
  missing: number;
  /** From then until today, leaving out those accounts: adding one is no gain. */
  change: Minor;
}

export interface NetWorth extends Pick<WorthPoint, 'assets' | 'debts' | 'total'> {
  today: CalendarDate;
  currency: Currency;
  /** The open accounts. */
  items: WorthItem[];
  /** What no rate could convert. It is in none of the totals. */
  apart: Money[];
  rates: DatedRate[];
  /** The end of each month since the first known balance, and then today. */
  history: WorthPoint[];
}

async function historyDates(db: Database, today: CalendarDate, months: number): Promise<CalendarDate[]> {
  const stated = [...(await db.balances.toArray()), ...(await db.holdings.toArray())].map(({ date }) =>
    monthOf(date),
  );
  const firstBlock = await db.blocks.toCollection().limit(1).primaryKeys();
  const first = [...stated, ...firstBlock.map(monthOf)].sort()[0] ?? monthOf(today);
  const dates = [today];
  for (
    let month = shiftMonth(monthOf(today), -1);
    month >= first && dates.length <= months;
    month = shiftMonth(month, -1)
  )
    dates.unshift(monthRange(month).to);
  return dates;
}

/** A closed account is in the past up to its last balance. A house, valued seldom, is until it was closed. */
function whileOpen(
  account: Account,
  worths: Array<Worth | null>,
  dates: CalendarDate[],
): Array<Minor | null> {
  const end = (account.kind === 'asset' ? account.closedOn : worths.at(-1)?.asOf) ?? '';
  return dates.map((date, at) => {
    const isOver = account.closed && (date > end || at === dates.length - 1);
    return isOver ? 0 : (worths[at]?.amount ?? null);
  });
}

type Column = { account: Account; amounts: Array<Minor | null> };

function pointsOf(columns: Column[], dates: CalendarDate[], converter: Converter): WorthPoint[] {
  const converted = columns.map(({ account: { currency, kind }, amounts }) => ({
    isOwed: isDebt(kind),
    amounts: dates.map((date, at) => {
      const amount = amounts[at] ?? null;
      return amount === null ? null : converter.convert({ amount, currency }, date);
    }),
  }));
  return dates.flatMap((date, at) => {
    const point = { date, assets: 0, debts: 0, total: 0, missing: 0, change: 0 };
    let known = 0;
    for (const { isOwed, amounts } of converted) {
      const [amount = null, now = null] = [amounts[at], amounts.at(-1)];
      if (amount === null) {
        if (now) point.missing++;
        continue;
      }
      known++;
      // A card in credit is an asset, so that `debts` is what the Debts screen shows.
      if (isOwed && amount < 0) point.debts -= amount;
      else point.assets += amount;
      point.total += amount;
      point.change += (now ?? amount) - amount;
    }
    return known > 0 ? [point] : [];
  });
}

/** Everything is an account, and each counts once. `months` is how far back the history goes. */
export async function readNetWorth(
  db: Database,
  today: CalendarDate = localDate(),
  months = 240,
): Promise<NetWorth> {
  const dates = await historyDates(db, today, months);
  const book = await readPriceBook(db);
  const converter = await openConverter(db);
  const columns: Column[] = [];
  const items: WorthItem[] = [];
  for (const account of await listAccounts(db)) {
    const worths = await worthHistory(db, account, dates, book);
    columns.push({ account, amounts: whileOpen(account, worths, dates) });
    const now = worths.at(-1);
    if (account.closed) continue;
    items.push({
      account,
      amount: now?.amount ?? null,
      converted: now ? converter.convert({ amount: now.amount, currency: account.currency }, today) : null,
      asOf: now?.asOf ?? null,
      isStale: now ? isStale(account.kind, now.asOf, today) : false,
    });
  }
  const history = pointsOf(columns, dates, converter);
  const { assets = 0, debts = 0, total = 0 } = history.find(({ date }) => date === today) ?? {};
  return {
    today,
    currency: converter.currency,
    assets,
    debts,
    total,
    items,
    apart: sumByCurrency(
      items.flatMap(({ account: { currency }, amount, converted }) =>
        amount !== null && converted === null ? [{ amount, currency }] : [],
      ),
    ),
    rates: converter.ratesFor(
      items.map(({ account }) => account.currency),
      today,
    ),
    history,
  };
}
