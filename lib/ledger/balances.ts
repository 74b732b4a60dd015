import { type CalendarDate, localDate } from '../finance/dates';
import type { Minor } from '../finance/money';
import type { Database } from '../store/database';
import type { Account, Balance, Holdings } from '../store/records/account';
import type { Transaction } from '../store/records/transaction';
import { mapMonths } from './rows';

/** What an account is worth, holdings included. Money owed is negative. */
export interface Standing {
  amount: Minor;
  /** The day of the newest fact behind it. */
  asOf: CalendarDate;
}

type Dated = { date: CalendarDate; createdAt: number };
const byDate = (a: Dated, b: Dated): number => a.date.localeCompare(b.date) || a.createdAt - b.createdAt;

export async function listBalances(db: Database, accountId: string): Promise<Balance[]> {
  return (await db.balances.where({ accountId }).toArray()).sort(byDate);
}

export async function listHoldings(db: Database, accountId: string): Promise<Holdings[]> {
  return (await db.holdings.where({ accountId }).toArray()).sort(byDate);
}

/** Each account's newest holdings on or before the day. */
export async function latestHoldings(db: Database, date: CalendarDate = localDate()): Promise<Holdings[]> {
  const known = (await db.holdings.toArray()).filter((holdings) => holdings.date <= date).sort(byDate);
  return [...new Map(known.map((holdings) => [holdings.accountId, holdings])).values()];
}

function anchorFor(balances: Balance[], date: CalendarDate): Balance | undefined {
  const first = balances[0];
  return balances.findLast((balance) => balance.date <= (first && first.date > date ? first.date : date));
}

type Move = Pick<Transaction, 'date' | 'amount' | 'trade' | 'enteredAt'>;

/** The booked rows, with a day's plain ones as one, since a history passes over them for each of its dates. */
function movesOf(rows: Transaction[]): Move[] {
  const moves: Move[] = [];
  for (const { date, amount, trade, enteredAt, pending } of rows) {
    if (pending) continue;
    const last = moves.at(-1);
    if (last?.date === date && last.trade === trade && last.enteredAt === enteredAt) last.amount += amount;
    else moves.push({ date, amount, trade, enteredAt });
  }
  return moves;
}

/** From a stated balance, forward or back over the rows between. */
function rolled(anchor: Balance, rows: Move[], date: CalendarDate): Standing {
  let { amount } = anchor;
  let asOf = anchor.date < date ? anchor.date : date;
  for (const row of rows) {
    // What the user enters after stating today's balance comes on top of it.
    const isLater =
      row.date > anchor.date || (row.date === anchor.date && (row.enteredAt ?? 0) > anchor.createdAt);
    if (isLater && row.date <= date) {
      amount += row.amount;
      if (row.date > asOf) asOf = row.date;
    } else if (!isLater && row.date > date) amount -= row.amount;
  }
  return { amount, asOf };
}

/**
 * The account's worth at the end of each day. Null where nothing says: no balance was ever stated,
 * or the day is before the account's first fact.
 */
export async function balanceHistory(
  db: Database,
  account: Account,
  dates: CalendarDate[],
): Promise<Array<Standing | null>> {
  const [balances, snapshots, [firstBlock]] = await Promise.all([
    listBalances(db, account.id),
    listHoldings(db, account.id),
    db.blocks.where({ accountId: account.id }).limit(1).primaryKeys(),
  ]);
  const ends = [...dates, ...dates.flatMap((date) => anchorFor(balances, date)?.date ?? [])].sort();
  const range = { accountIds: [account.id], from: ends[0], to: ends.at(-1) };
  const rows = balances.length > 0 ? (await mapMonths(db, range, movesOf)).flat() : [];
  const firstMonth = firstBlock?.slice(0, 7);
  return dates.map((date) => {
    const held = snapshots.findLast((holdings) => holdings.date <= date);
    const anchor = anchorFor(balances, date);
    const isKnown = anchor && (anchor.date <= date || (firstMonth !== undefined && firstMonth <= date));
    // A statement gives an investment account's cash. A person or a page gives its whole value.
    const isWhole = account.kind === 'investment' && anchor?.source !== 'statement';
    const stated = isKnown ? rolled(anchor, isWhole ? rows.filter((row) => !row.trade) : rows, date) : null;
    if (!held || (isWhole && anchor && anchor.date <= date && byDate(anchor, held) > 0)) return stated;
    const value = held.positions.reduce((sum, position) => sum + position.value, 0);
    // A later trade is left out, since it would leave the cash and be in no holding.
    const cash =
      anchor && !isWhole && isKnown
        ? rolled(
            anchor,
            rows.filter((row) => !row.trade || row.date <= held.date),
            date,
          )
        : null;
    return { amount: value + (cash?.amount ?? 0), asOf: held.date };
  });
}

export async function balanceAt(
  db: Database,
  account: Account,
  date: CalendarDate = localDate(),
): Promise<Standing | null> {
  return (await balanceHistory(db, account, [date]))[0] ?? null;
}
