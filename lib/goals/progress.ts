import { Exact } from '../finance/calculators/exact';
import { monthsAfter, wholeMonthsBetween } from '../finance/calculators/months';
import { type CalendarDate, formatDate, laterOf, localDate } from '../finance/dates';
import { worthHistory } from '../investments/valuation';
import { isDebt } from '../ledger/accounts';
import type { Standing } from '../ledger/balances';
import { isStale } from '../net-worth/stale';
import type { Database } from '../store/database';
import type { Account } from '../store/records/account';
import type { GoalMeta } from '../store/records/goal';
import type { Point } from './curve';
import { type Course, type GoalProgress, measure } from './pace';
import { CURRENT_AMOUNT, historyOf } from './values';

/** Enough before the plan to tell a pace from the first day on. */
const MONTHS_BEFORE_PLAN = 8;
/** The calculator's own limit, in percent. */
const HIGHEST_RATE = 100;

const lastOfEachDay = (points: Point[]): Point[] => [
  ...new Map(points.map((point) => [point.date, point])).values(),
];

async function statedCourse(db: Database, goal: GoalMeta): Promise<Course> {
  const history = historyOf(await db.goalValues.where({ goalId: goal.id }).toArray(), CURRENT_AMOUNT);
  const points = history.map(({ asOf, value }) => ({ date: localDate(asOf), amount: Number(value) }));
  return {
    target: goal.targetAmount,
    points: lastOfEachDay(points),
    follows: null,
    annualRate: goal.expectedReturn,
    owed: null,
    caution: null,
  };
}

/** The debts' rates, weighted by balance. Null unless Money has the terms of each. */
async function blendedRate(db: Database, debts: Array<{ id: string; owed: number }>): Promise<string | null> {
  const owing = debts.filter(({ owed }) => owed > 0);
  let [interest, total] = [new Exact(0), 0];
  for (const { id, owed } of owing) {
    const terms = await db.debts.get(id);
    if (!terms) return null;
    interest = interest.plus(new Exact(terms.paidInFull ? 0 : terms.annualRate).times(owed));
    total += owed;
  }
  const rate = total > 0 ? interest.div(total).toDecimalPlaces(4) : null;
  return rate?.lte(HIGHEST_RATE) ? rate.toFixed() : null;
}

/** As net worth counts it: at the newest prices, which date it, and at nothing once it is closed. */
async function historyOfAccount(
  db: Database,
  account: Account,
  dates: CalendarDate[],
): Promise<Array<Standing | null>> {
  const closedOn = account.closed && account.closedOn;
  return (await worthHistory(db, account, dates)).map((worth, index) => {
    if (!worth) return null;
    if (closedOn && closedOn <= (dates[index] ?? '')) return { amount: 0, asOf: closedOn };
    return {
      amount: worth.amount,
      asOf: worth.positions.map(({ pricedAt }) => pricedAt).reduce(laterOf, worth.asOf),
    };
  });
}

async function linkedCourse(db: Database, goal: GoalMeta, today: CalendarDate): Promise<Course> {
  const accounts = (await db.accounts.bulkGet(goal.accountIds)).flatMap((account) =>
    account?.currency === goal.currency ? account : [],
  );
  const months = wholeMonthsBetween(goal.planStart, today) + MONTHS_BEFORE_PLAN;
  const monthly = Array.from({ length: months + 1 }, (_, back) => monthsAfter(today, -back));
  const dates = [...monthly, goal.planStart, goal.linkedAsOf ?? today].filter((date) => date <= today).sort();
  const histories = await Promise.all(accounts.map((account) => historyOfAccount(db, account, dates)));
  const known = histories.filter((history) => history.at(-1));
  // Only days on which every account is known count, or an account's first statement would look like saving.
  const balances = lastOfEachDay(
    dates.flatMap((_, index) => {
      const standings = known.flatMap((history) => history[index] ?? []);
      const date = standings
        .map(({ asOf }) => asOf)
        .sort()
        .at(-1);
      const amount = standings.reduce((sum, standing) => sum + standing.amount, 0);
      return date && standings.length === known.length ? { date, amount } : [];
    }),
  );
  const [stale] = accounts
    .flatMap(({ closed, kind }, index) => {
      const asOf = histories[index]?.at(-1)?.asOf;
      return asOf && !closed && isStale(kind, asOf, today) ? asOf : [];
    })
    .sort();
  const caution =
    [
      accounts.length < goal.accountIds.length && 'A linked account is gone, and is not counted.',
      accounts.some(({ closed }) => closed) && 'A linked account is closed, and counts as zero.',
      known.length < accounts.length && 'A linked account has no balance yet, and is not counted.',
      stale && `A linked balance dates from ${formatDate(stale)}. Import a newer statement.`,
    ]
      .filter(Boolean)
      .join(' ') || null;
  if (!accounts.some(({ kind }) => isDebt(kind)))
    return {
      target: goal.targetAmount,
      points: balances,
      follows: 'savings',
      annualRate: goal.expectedReturn,
      owed: null,
      caution,
    };

  const debts = accounts.map(({ id }, index) => ({
    id,
    owed: Math.max(0, -(histories[index]?.at(-1)?.amount ?? 0)),
  }));
  const annualRate = await blendedRate(db, debts);
  const start = balances.findLast(({ date }) => date <= (goal.linkedAsOf ?? '')) ?? balances[0];
  // A target above what was owed is the original debt, part of it already paid. One below is a part to pay down.
  const whole = Math.max(-(start?.amount ?? 0), goal.targetAmount ?? 0);
  const points = balances.map(({ date, amount }) => ({ date, amount: whole + amount }));
  return {
    target: goal.targetAmount ?? (start ? whole : null),
    points,
    follows: 'debt',
    annualRate,
    owed: -(balances.at(-1)?.amount ?? 0),
    caution,
  };
}

/** Where a goal stands, from the ledger if it is linked and from its stated amounts if not. It calls no API. */
export async function goalProgress(
  db: Database,
  goal: GoalMeta,
  today: CalendarDate = localDate(),
): Promise<GoalProgress> {
  const course = await (goal.accountIds.length > 0 ? linkedCourse(db, goal, today) : statedCourse(db, goal));
  return measure(course, goal, today);
}
