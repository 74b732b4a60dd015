import { Exact } from '../finance/calculators/exact';
import { type CalendarDate, localDate } from '../finance/dates';
import { type Currency, type Minor, roundToMinor, toDecimal } from '../finance/money';
import { balanceHistory, listBalances, listHoldings, type Standing } from '../ledger/balances';
import type { Database } from '../store/database';
import type { Account, Holdings, Position } from '../store/records/account';
import { holdingKey } from '../store/records/investment';
import type { Price } from '../store/records/rate';

export type PricedPosition = Position & { pricedAt: CalendarDate };

/** What an account is worth at the newest prices. `amount` is the positions, `cash` and `unlisted` together. */
export interface Worth extends Standing {
  positions: PricedPosition[];
  cash: Minor;
  /** What a stated total holds beyond the listed positions. Negative when it is below them. */
  unlisted: Minor;
}

export type PriceBook = Map<string, Price[]>;

export async function readPriceBook(db: Database): Promise<PriceBook> {
  // Ids sort by date, and within a day put the typed price last, where it wins.
  return Map.groupBy(await db.prices.toArray(), ({ currency, symbol }) => currency + symbol);
}

/** A bond priced per 100, or a share in pence, is worth a power of ten less than quantity times price. */
function priceScale({ quantity, price, value }: Position, currency: Currency): number {
  const ratio = Number(toDecimal(value, currency)) / (Number(quantity) * Number(price));
  return ratio > 0 && Number.isFinite(ratio) ? 10 ** Math.round(Math.log10(ratio)) : 1;
}

/** The position with this price, which is quoted in the way that its own is. */
export function valueAtPrice(position: Position, quantity: string, price: string, currency: Currency): Minor {
  return roundToMinor(
    new Exact(quantity).times(price).times(priceScale(position, currency)).toFixed(),
    currency,
  );
}

function priced(
  holdings: Holdings,
  currency: Currency,
  book: PriceBook,
  day: CalendarDate,
): PricedPosition[] {
  return holdings.positions.map((position) => {
    const { quantity, pricedAt = holdings.date } = position;
    // A quote from elsewhere may be in other units than the statement's.
    const fits = ({ date, source, updatedAt }: Price): boolean =>
      date <= day &&
      (date > pricedAt || (date === pricedAt && updatedAt >= holdings.createdAt && source === 'user')) &&
      (source === 'user' || priceScale(position, currency) === 1);
    const newer = book.get(currency + holdingKey(position))?.findLast(fits);
    if (!newer || quantity === undefined) return { ...position, pricedAt };
    return {
      ...position,
      ...(newer.guessed && { guessed: true }),
      price: newer.price,
      pricedAt: newer.date,
      value: valueAtPrice(position, quantity, newer.price, currency),
    };
  });
}

const totalValue = (positions: Position[]): Minor => positions.reduce((sum, { value }) => sum + value, 0);

/** The ledger's worth of the account on each day, moved by the prices that are newer than it. */
export async function worthHistory(
  db: Database,
  account: Account,
  dates: CalendarDate[],
  prices?: PriceBook,
): Promise<Array<Worth | null>> {
  const [book, standings, balances, snapshots] = await Promise.all([
    prices ?? readPriceBook(db),
    balanceHistory(db, account, dates),
    listBalances(db, account.id),
    listHoldings(db, account.id),
  ]);
  return dates.map((date, at) => {
    const standing = standings[at];
    const held = snapshots.findLast((holdings) => holdings.date <= date);
    if (!standing) return null;
    const stated = balances.findLast((balance) => balance.date <= date);
    const isTotal = stated !== undefined && stated.source !== 'statement';
    if (!held) return { ...standing, positions: [], cash: 0, unlisted: standing.amount };
    const positions = priced(held, account.currency, book, date);
    const isNewer =
      account.kind === 'investment' &&
      isTotal &&
      (stated.date.localeCompare(held.date) || stated.createdAt - held.createdAt) > 0;
    // A total that was stated later already holds the prices up to its day.
    const rest =
      standing.amount -
      totalValue(isNewer ? priced(held, account.currency, book, stated.date) : held.positions);
    return {
      amount: totalValue(positions) + rest,
      asOf: standing.asOf,
      positions,
      cash: isNewer ? 0 : rest,
      unlisted: isNewer ? rest : 0,
    };
  });
}

/** The figure to show for an account today, wherever it is shown. */
export async function worthNow(db: Database, account: Account): Promise<Worth | null> {
  return (await worthHistory(db, account, [localDate()]))[0] ?? null;
}
