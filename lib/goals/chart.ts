import { monthsAfter, wholeMonthsBetween } from '../finance/calculators/months';
import type { CalendarDate } from '../finance/dates';
import { addDays, daysBetween, laterOf } from '../finance/dates';
import type { Minor } from '../finance/money';
import { gainOver, MONTH_DAYS, plannedOn } from './curve';
import type { GoalProgress } from './pace';

const MOST_STEPS = 48;
const MONTHS_BEFORE_PLAN = 6;

export interface ChartRow {
  date: CalendarDate;
  actual: Minor | null;
  planned: Minor | null;
  /** Where the recent pace leads. */
  projected: Minor | null;
}

/** About a month apart, one of them the latest reading. Empty when there is no line to draw. */
export function chartRows({ points, plan, target, monthlyPace, annualRate }: GoalProgress): ChartRow[] {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return [];
  const earliest = monthsAfter(plan?.from.date ?? first.date, -MONTHS_BEFORE_PLAN);
  const before = wholeMonthsBetween(laterOf(first.date, earliest), last.date);
  const daysAhead = plan ? Math.max(0, daysBetween(last.date, plan.to.date)) : 0;
  const step = Math.max(1, Math.ceil((before + daysAhead / MONTH_DAYS) / MOST_STEPS));
  const stepsBack = Math.floor(before / step);
  const past = Array.from({ length: stepsBack + 1 }, (_, index) =>
    monthsAfter(last.date, (index - stepsBack) * step),
  );
  // Equal steps that end on the target date, so that the plan is drawn without a kink.
  const stepsAhead = Math.ceil(daysAhead / 31 / step);
  const future = Array.from({ length: stepsAhead }, (_, index) =>
    addDays(last.date, Math.round((daysAhead * (index + 1)) / stepsAhead)),
  );
  const rows = [...past, ...future].map((date): ChartRow => {
    const days = daysBetween(last.date, date);
    const ahead = last.amount + Math.round(((monthlyPace ?? 0) * gainOver(days, annualRate)) / MONTH_DAYS);
    const capped = Math.min(ahead, Math.max(target ?? ahead, last.amount));
    return {
      date,
      actual: days > 0 ? null : (points.findLast((point) => point.date <= date)?.amount ?? null),
      planned: plan && (days >= 0 || date >= plan.from.date) ? plannedOn(plan, date) : null,
      projected:
        days < 0 || monthlyPace === null || daysAhead === 0
          ? null
          : Math.max(Math.min(0, last.amount), capped),
    };
  });
  return rows.length > 1 ? rows : [];
}
