import { Exact, MOST_MONTHS, monthlyInterest, type Percent } from '../finance/calculators/exact';
import { wholeMonthsBetween } from '../finance/calculators/months';
import { savingNeeded } from '../finance/calculators/saving';
import type { CalendarDate } from '../finance/dates';
import { addDays, daysBetween, laterOf } from '../finance/dates';
import type { Minor } from '../finance/money';
import { daysToGain, gainOver, MONTH_DAYS, type Plan, type Point, plannedOn } from './curve';

export const STANDING_NAMES = {
  reached: 'Target reached',
  'on-track': 'On track',
  /** With the plan so far, but the recent pace would arrive late. */
  'at-risk': 'At risk',
  behind: 'Behind',
  overdue: 'Past its date',
  'no-date': 'No target date',
  'no-amount': 'No amount yet',
  'no-target': 'No target amount',
};
export type Standing = keyof typeof STANDING_NAMES;

/** What is known of a goal's progress. Every goal counts up: for a debt, the amount is what has been paid off. */
export interface Course {
  target: Minor | null;
  /** One a day at most, oldest first. */
  points: Point[];
  follows: 'savings' | 'debt' | null;
  /** What savings are expected to earn, or what a debt costs. Null when it is not known. */
  annualRate: Percent | null;
  /** For a debt, the whole balance that bears interest. */
  owed: Minor | null;
  /** Why the figures may be incomplete. */
  caution: string | null;
}

export interface GoalProgress extends Course {
  standing: Standing;
  current: Minor | null;
  asOf: CalendarDate | null;
  /** From 0 to 1. */
  share: number | null;
  remaining: Minor | null;
  plan: Plan | null;
  /** How far below the plan it is. Zero when on or above it. */
  shortfall: Minor | null;
  /** From today to the target date, with growth or interest at `annualRate`. */
  monthlyNeeded: Minor | null;
  monthlyPace: Minor | null;
  likelyDate: CalendarDate | null;
}

/** People save once a month, so a goal is not behind in the weeks between two paydays. */
const GRACE_DAYS = 31;
/** A share of the time left: no pace tells the month of something that is decades away. */
const FORECAST_MARGIN = 0.05;
const PACE_DAYS = { fewest: 28, most: 180 };

/** Per day at the last reading, judged from about the six months before it. */
function dailyPace({ points, annualRate }: Course): number | null {
  const last = points.at(-1);
  if (!last) return null;
  const first =
    points.findLast(({ date }) => daysBetween(date, last.date) >= PACE_DAYS.most) ?? points[0] ?? last;
  const days = daysBetween(first.date, last.date);
  return days < PACE_DAYS.fewest ? null : (first.amount - last.amount) / gainOver(-days, annualRate);
}

function likelyDateOf(last: Point, days: number, today: CalendarDate): CalendarDate | null {
  return days > MOST_MONTHS * MONTH_DAYS ? null : laterOf(today, addDays(last.date, Math.ceil(days)));
}

function monthlyNeededFor(
  { points, annualRate, owed }: Course,
  remaining: Minor,
  wholeMonths: number,
): Minor {
  const months = Math.min(MOST_MONTHS, Math.max(1, wholeMonths));
  const rate = annualRate ?? '0';
  const start = owed === null ? Math.max(0, points.at(-1)?.amount ?? 0) : 0;
  const saving = savingNeeded({ target: start + remaining, start, annualRate: rate, months });
  // A level payment is the first month's interest plus its principal, and the principal grows as savings do.
  return saving + monthlyInterest(Math.max(0, owed ?? 0), new Exact(rate).div(100));
}

interface Dates {
  planStart: CalendarDate;
  targetDate: CalendarDate | null;
}

function planOf({ points, target, annualRate }: Course, { planStart, targetDate }: Dates): Plan | null {
  const first = points.findLast(({ date }) => date <= planStart) ?? points[0];
  if (!first || target === null || !targetDate) return null;
  const date = laterOf(first.date, planStart);
  const [from, to] = [
    { date, amount: first.amount },
    { date: targetDate, amount: target },
  ];
  return date < targetDate ? { from, to, annualRate } : null;
}

export function measure(course: Course, dates: Dates, today: CalendarDate): GoalProgress {
  const { target, points } = course;
  const { targetDate } = dates;
  const last = points.at(-1);
  const remaining = target === null ? null : Math.max(0, target - (last?.amount ?? 0));
  const plan = planOf(course, dates);
  const pace = dailyPace(course);
  const likelyDate =
    last && remaining && pace && pace > 0
      ? likelyDateOf(last, daysToGain(remaining / pace, course.annualRate), today)
      : null;
  // A statement not yet imported is missing data, and no sign of falling behind.
  const judgedOn = course.follows && last ? last.date : today;

  const standing = (): Standing => {
    if (target === null) return 'no-target';
    if (!last) return 'no-amount';
    if (remaining === 0) return 'reached';
    if (!targetDate) return 'no-date';
    if (targetDate < today) return 'overdue';
    if (!plan) return 'behind';
    const grace = Math.min(GRACE_DAYS, daysBetween(plan.from.date, targetDate) / 2);
    if (last.amount < Math.min(target, plannedOn(plan, judgedOn, grace))) return 'behind';
    const margin = Math.max(grace, daysBetween(today, targetDate) * FORECAST_MARGIN);
    const isLate = pace !== null && (!likelyDate || daysBetween(targetDate, likelyDate) > margin);
    return isLate ? 'at-risk' : 'on-track';
  };

  return {
    ...course,
    standing: standing(),
    current: last?.amount ?? null,
    asOf: last?.date ?? null,
    share: target === null || !last ? null : remaining === 0 ? 1 : Math.max(0, last.amount / target),
    remaining,
    plan,
    shortfall:
      plan && last ? Math.max(0, Math.min(remaining ?? 0, plannedOn(plan, judgedOn) - last.amount)) : null,
    monthlyNeeded:
      remaining && targetDate && targetDate >= today
        ? monthlyNeededFor(course, remaining, wholeMonthsBetween(today, targetDate))
        : null,
    monthlyPace: pace === null ? null : Math.round(pace * MONTH_DAYS),
    likelyDate,
  };
}
