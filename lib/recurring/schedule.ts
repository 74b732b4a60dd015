import {
  addDays,
  type CalendarDate,
  daysBetween,
  earlierOf,
  monthOf,
  monthRange,
  shiftMonth,
} from '../finance/dates';
import type { Cadence, Schedule } from '../store/records/recurring';

interface Rhythm {
  name: string;
  perYear: number;
  /** How many days a weekend or a holiday may move a payment. */
  slack: number;
  step: { days: number } | { months: number };
}

export const CADENCES: Record<Cadence, Rhythm> = {
  weekly: { name: 'Weekly', perYear: 52, slack: 1, step: { days: 7 } },
  fortnightly: { name: 'Every two weeks', perYear: 26, slack: 2, step: { days: 14 } },
  'twice-monthly': { name: 'Twice a month', perYear: 24, slack: 3, step: { months: 1 } },
  monthly: { name: 'Monthly', perYear: 12, slack: 4, step: { months: 1 } },
  'four-weekly': { name: 'Every four weeks', perYear: 13, slack: 2, step: { days: 28 } },
  'two-monthly': { name: 'Every two months', perYear: 6, slack: 5, step: { months: 2 } },
  quarterly: { name: 'Quarterly', perYear: 4, slack: 7, step: { months: 3 } },
  'half-yearly': { name: 'Twice a year', perYear: 2, slack: 7, step: { months: 6 } },
  yearly: { name: 'Yearly', perYear: 1, slack: 7, step: { months: 12 } },
};

export const dayOfMonth = (date: CalendarDate): number => Number(date.slice(8));

export function periodDays(cadence: Cadence): number {
  const { step, perYear } = CADENCES[cadence];
  return 'days' in step ? step.days : 365.25 / perYear;
}

/** The schedule's dates are numbered, with turn 0 at its anchor or in its anchor's month. */
export function dueOn({ cadence, anchor, days }: Schedule, turn: number): CalendarDate {
  const { step } = CADENCES[cadence];
  if ('days' in step) return addDays(anchor, turn * step.days);
  const round = Math.floor(turn / days.length);
  const month = shiftMonth(monthOf(anchor), round * step.months);
  const date = `${month}-${String(days[turn - round * days.length]).padStart(2, '0')}`;
  return earlierOf(date, monthRange(month).to);
}

/** The turn nearest to a day, and how many days it is away. */
export function nearestTurn(schedule: Schedule, date: CalendarDate): { turn: number; off: number } {
  const guess = Math.round(daysBetween(dueOn(schedule, 0), date) / periodDays(schedule.cadence));
  return [guess - 1, guess, guess + 1]
    .map((turn) => ({ turn, off: Math.abs(daysBetween(dueOn(schedule, turn), date)) }))
    .reduce((best, other) => (other.off < best.off ? other : best));
}

/** The due dates from `first` on, up to a day. */
export function dueDates(schedule: Schedule, first: CalendarDate, to: CalendarDate): CalendarDate[] {
  const dates: CalendarDate[] = [];
  for (let { turn } = nearestTurn(schedule, first); dueOn(schedule, turn) <= to; turn++) {
    if (dueOn(schedule, turn) >= first) dates.push(dueOn(schedule, turn));
  }
  return dates;
}

/** From a typed next date. The last day of a month stays the last, and twice a month is fifteen days apart. */
export function scheduleFrom(cadence: Cadence, anchor: CalendarDate, old?: Schedule): Schedule {
  // One date cannot tell the 1st and 15th from the 15th and 31st, nor in February the 28th from the last.
  if (old?.cadence === cadence && nearestTurn(old, anchor).off === 0) return { ...old, anchor };
  const isLast = anchor === monthRange(monthOf(anchor)).to;
  const day = isLast ? 31 : dayOfMonth(anchor);
  if (cadence !== 'twice-monthly') return { cadence, anchor, days: [day] };
  if (day === 15 || isLast) return { cadence, anchor, days: [15, 31] };
  if (day === 1) return { cadence, anchor, days: [1, 15] };
  return { cadence, anchor, days: day < 15 ? [day, day + 15] : [day - 15, day] };
}
