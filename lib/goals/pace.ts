import { MOST_MONTHS } from '../finance/calculators/exact';
import { wholeMonthsBetween } from '../finance/calculators/months';
import { savingNeeded } from '../finance/calculators/saving';
import type { CalendarDate } from '../finance/dates';
import type { Minor } from '../finance/money';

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

export interface Point {
  date: CalendarDate;
  amount: Minor;
}

/** What is known of a goal's progress. Every goal counts up: for a debt, the amount is what has been paid off. */
export interface Course {
  target: Minor | null;
  /** One a day at most, oldest first. */
  points: Point[];
  follows: 'savings' | 'debt' | null;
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
  /** The straight line to the target. */
  plan: [Point, Point] | null;
  /** How far below that line it is. Zero when on or above it. */
  shortfall: Minor | null;
  /** From today to the target date, without interest or growth. */
  monthlyNeeded: Minor | null;
  monthlyPace: Minor | null;
  likelyDate: CalendarDate | null;
}

const DAY_MS = 86_400_000;
export const MONTH_DAYS = 365.25 / 12;
/** People save once a month, so a goal is not behind in the weeks between two paydays. */
const GRACE_DAYS = 31;
const PACE_DAYS = { fewest: 28, most: 180 };

export const daysBetween = (from: CalendarDate, to: CalendarDate): number =>
  (Date.parse(to) - Date.parse(from)) / DAY_MS;
export const daysAfter = (date: CalendarDate, days: number): CalendarDate =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
export const later = (a: CalendarDate, b: CalendarDate): CalendarDate => (a > b ? a : b);

/** Per day, over about the last six months. */
function dailyPace(points: Point[]): number | null {
  const last = points.at(-1);
  if (!last) return null;
  const first =
    points.findLast(({ date }) => daysBetween(date, last.date) >= PACE_DAYS.most) ?? points[0] ?? last;
  const days = daysBetween(first.date, last.date);
  return days < PACE_DAYS.fewest ? null : (last.amount - first.amount) / days;
}

function likelyDateOf(last: Point, remaining: Minor, pace: number, today: CalendarDate): CalendarDate | null {
  const days = Math.ceil(remaining / pace);
  if (pace <= 0 || days > MOST_MONTHS * MONTH_DAYS) return null;
  return later(today, daysAfter(last.date, days));
}

function monthlyNeededFor(remaining: Minor, today: CalendarDate, targetDate: CalendarDate): Minor {
  const months = Math.min(MOST_MONTHS, Math.max(1, wholeMonthsBetween(today, targetDate)));
  return savingNeeded({ target: remaining, start: 0, annualRate: '0', months });
}

export function plannedOn([from, to]: [Point, Point], date: CalendarDate, daysBefore = 0): Minor {
  const share = (daysBetween(from.date, date) - daysBefore) / daysBetween(from.date, to.date);
  return Math.round(from.amount + (to.amount - from.amount) * Math.min(1, Math.max(0, share)));
}

interface Dates {
  planStart: CalendarDate;
  targetDate: CalendarDate | null;
}

function planOf({ points, target }: Course, { planStart, targetDate }: Dates): GoalProgress['plan'] {
  const first = points.findLast(({ date }) => date <= planStart) ?? points[0];
  if (!first || target === null || !targetDate) return null;
  const date = later(first.date, planStart);
  return date < targetDate
    ? [
        { date, amount: first.amount },
        { date: targetDate, amount: target },
      ]
    : null;
}

export function measure(course: Course, dates: Dates, today: CalendarDate): GoalProgress {
  const { target, points } = course;
  const { targetDate } = dates;
  const last = points.at(-1);
  const remaining = target === null ? null : Math.max(0, target - (last?.amount ?? 0));
  const plan = planOf(course, dates);
  const pace = dailyPace(points);
  const likelyDate = last && remaining && pace ? likelyDateOf(last, remaining, pace, today) : null;
  // A statement not yet imported is missing data, and no sign of falling behind.
  const judgedOn = course.follows && last ? last.date : today;

  const standing = (): Standing => {
    if (target === null) return 'no-target';
    if (!last) return 'no-amount';
    if (remaining === 0) return 'reached';
    if (!targetDate) return 'no-date';
    if (targetDate < today) return 'overdue';
    if (!plan) return 'behind';
    const grace = Math.min(GRACE_DAYS, daysBetween(plan[0].date, targetDate) / 2);
    if (last.amount < Math.min(target, plannedOn(plan, judgedOn, grace))) return 'behind';
    const isLate = pace !== null && (!likelyDate || daysBetween(targetDate, likelyDate) > grace);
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
      remaining && targetDate && targetDate >= today ? monthlyNeededFor(remaining, today, targetDate) : null,
    monthlyPace: pace === null ? null : Math.round(pace * MONTH_DAYS),
    likelyDate,
  };
}
