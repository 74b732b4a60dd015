import { monthsAfter, wholeMonthsBetween } from '../finance/calculators/months';
import type { CalendarDate } from '../finance/dates';
import type { Minor } from '../finance/money';
import { type GoalProgress, later, plannedOn } from './pace';

const MOST_STEPS = 48;
const MONTHS_BEFORE_PLAN = 6;

export interface ChartRow {
  date: CalendarDate;
  actual: Minor | null;
  planned: Minor | null;
  /** Where the recent pace leads. */
  projected: Minor | null;
}

/** Evenly spaced months, one of them the latest reading. Empty when there is no line to draw. */
export function chartRows({ points, plan, target, monthlyPace }: GoalProgress): ChartRow[] {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return [];
  const earliest = monthsAfter(plan?.[0].date ?? first.date, -MONTHS_BEFORE_PLAN);
  const before = wholeMonthsBetween(later(first.date, earliest), last.date);
  const end = plan?.[1].date ?? last.date;
  const whole = end > last.date ? wholeMonthsBetween(last.date, end) : 0;
  const after = whole + (monthsAfter(last.date, whole) < end ? 1 : 0);
  const step = Math.max(1, Math.ceil((before + after) / MOST_STEPS));
  const rows: ChartRow[] = [];
  for (let month = -Math.floor(before / step) * step; month < after + step; month += step) {
    const date = month >= after && month > 0 ? end : monthsAfter(last.date, month);
    const ahead = last.amount + (monthlyPace ?? 0) * month;
    rows.push({
      date,
      actual: month > 0 ? null : (points.findLast((point) => point.date <= date)?.amount ?? null),
      planned: plan && (month >= 0 || date >= plan[0].date) ? plannedOn(plan, date) : null,
      projected:
        month < 0 || monthlyPace === null || after === 0
          ? null
          : Math.max(Math.min(0, last.amount), Math.min(ahead, Math.max(target ?? ahead, last.amount))),
    });
  }
  return rows.length > 1 ? rows : [];
}
