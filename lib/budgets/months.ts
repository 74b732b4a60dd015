import { type CalendarDate, daysBetween, earlierOf, monthOf, monthRange } from '../finance/dates';
import type { Minor } from '../finance/money';
import { type Coverage, gapsIn, readCoverage } from '../ledger/coverage';
import { type Line, readLines } from '../ledger/lines';
import { type Converter, type Money, sumByCurrency } from '../rates/converter';
import type { Database } from '../store/database';

/** One month of the ledger, in the converter's currency. */
export interface MonthFacts {
  /** By category, less refunds. */
  spent: Map<string, Minor>;
  income: Minor;
  /** Spending that no rate could convert. */
  apart: Money[];
  /** Some income had no rate either, and is not in `income`. */
  lacksIncome: boolean;
  /** The categories that hold some of that spending. */
  unconverted: Set<string>;
  /** The month is over and the ledger covers it, so what was not spent was really left. */
  isWhole: boolean;
}

export interface Months {
  of: (month: string) => MonthFacts;
  lines: Line[];
  /** The last day up to which the accounts that do most of the spending are all known. */
  knownTo: CalendarDate;
}

/** A file without a stated period runs from its first row to its last, which leaves a few days at each end. */
const QUIET_DAYS = 7;
const MAIN_SHARE = 0.15;
/** An account whose statements stopped longer ago than this is no longer waited for. */
const ABANDONED_DAYS = 100;

/** Those that hold a fair share of the purchases. A card used twice a month always looks half covered. */
function mainAccounts(coverage: Coverage[], lines: Line[]): Coverage[] {
  const spending = lines.filter(({ flow }) => flow === 'spending');
  const byAccount = Map.groupBy(spending, ({ row }) => row.accountId);
  return coverage.flatMap(({ account, periods }) => {
    const own = byAccount.get(account.id) ?? [];
    if (!own[0] || own.length < spending.length * MAIN_SHARE) return [];
    // Kept by hand, it is taken to be up to date from its first row on.
    return [{ account, periods: periods.length > 0 ? periods : [{ from: own[0].date, to: '9999-12-01' }] }];
  });
}

function isCovered(main: Coverage[], month: string): boolean {
  const range = monthRange(month);
  return main.every(({ account, periods }) => {
    const silence = daysBetween(periods.at(-1)?.to ?? range.from, range.from);
    if ((periods[0]?.from ?? '') > range.to || silence > (account.closed ? -31 : ABANDONED_DAYS)) return true;
    return (
      gapsIn(periods, range).reduce((days, gap) => days + daysBetween(gap.from, gap.to) + 1, 0) <= QUIET_DAYS
    );
  });
}

function factsOf(lines: Line[], converter: Converter): Omit<MonthFacts, 'isWhole'> {
  const spent = new Map<string, Minor>();
  const apart: Line[] = [];
  let income = 0;
  let lacksIncome = false;
  for (const line of lines) {
    const amount = converter.convert(line, line.date);
    if (line.flow === 'income') {
      income += amount ?? 0;
      lacksIncome ||= amount === null;
    } else if (amount === null) apart.push(line);
    else spent.set(line.categoryId, (spent.get(line.categoryId) ?? 0) - amount);
  }
  return {
    spent,
    income,
    lacksIncome,
    apart: sumByCurrency(apart.map(({ amount, currency }) => ({ amount: -amount, currency }))),
    unconverted: new Set(apart.map(({ categoryId }) => categoryId)),
  };
}

export async function readMonths(
  db: Database,
  converter: Converter,
  first: string,
  last: string,
  today: CalendarDate,
): Promise<Months> {
  const lines = await readLines(db, {
    from: `${first}-01`,
    to: monthRange(last).to,
    flows: ['spending', 'income'],
  });
  const main = mainAccounts(await readCoverage(db), lines);
  const byMonth = Map.groupBy(lines, ({ date }) => monthOf(date));
  const ends = main
    .flatMap(({ account, periods }) => (account.closed ? [] : (periods.at(-1)?.to ?? [])))
    .sort();
  const end = ends.find((date) => daysBetween(date, today) <= ABANDONED_DAYS) ?? ends.at(-1) ?? today;
  const read = new Map<string, MonthFacts>();
  const of = (month: string): MonthFacts => {
    const known = read.get(month);
    if (known) return known;
    const own = byMonth.get(month) ?? [];
    const isWhole = month < monthOf(today) && own.length > 0 && isCovered(main, month);
    const facts = { ...factsOf(own, converter), isWhole };
    read.set(month, facts);
    return facts;
  };
  return { of, lines, knownTo: earlierOf(end, today) };
}
