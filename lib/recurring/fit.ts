import { type CalendarDate, daysBetween } from '../finance/dates';
import { median } from '../finance/median';
import { type Cadence, cadenceSchema, type Schedule } from '../store/records/recurring';
import { CADENCES, dayOfMonth, nearestTurn, periodDays } from './schedule';

/** Only the latest dates count, so that a schedule follows a change. */
const LATEST = 10;

function candidates(cadence: Cadence, dates: CalendarDate[]): Schedule[] {
  const anchors = dates.slice(-3).reverse();
  if ('days' in CADENCES[cadence].step) return anchors.map((anchor) => ({ cadence, anchor, days: [] }));
  const seen = [...new Set(dates.map(dayOfMonth).reverse())];
  // The 28th, 30th and 31st in turn are the end of the month.
  const days = seen.some((day) => day >= 28) ? [...new Set([...seen, 31])] : seen;
  const choices =
    cadence === 'twice-monthly'
      ? days.flatMap((a) => days.filter((b) => b - a >= 13 && b - a <= 17).map((b) => [a, b]))
      : days.map((day) => [day]);
  const starts = CADENCES[cadence].perYear >= 12 ? anchors.slice(0, 1) : anchors;
  return starts.flatMap((anchor) => choices.map((chosen) => ({ cadence, anchor, days: chosen })));
}

/** How many days the dates are off in all, or null when they do not keep to the schedule. */
function misfit(schedule: Schedule, dates: CalendarDate[]): number | null {
  const { slack } = CADENCES[schedule.cadence];
  const nearest = dates.map((date) => nearestTurn(schedule, date));
  const turns = [...new Set(nearest.filter(({ off }) => off <= slack).map(({ turn }) => turn))];
  // A month without a statement leaves a hole, so most steps must be single, but not all.
  const steps = turns.slice(1).filter((turn, at) => turn - 1 === turns[at]).length;
  if (turns.length < dates.length * 0.8 || steps < (turns.length - 1) * 0.6) return null;
  return nearest.reduce((sum, { off }) => sum + Math.min(off, slack + 1), 0);
}

/** The schedule that these dates, oldest first, keep best. A tie goes to the commoner cadence. */
export function fitSchedule(all: CalendarDate[]): Schedule | null {
  const dates = all.slice(-LATEST);
  const gaps = dates.slice(1).map((date, at) => daysBetween(dates[at] ?? date, date));
  const typical = median(gaps);
  // A quick test, since a busy shop offers thousands of groups to try.
  const couldFit = (cadence: Cadence): boolean => {
    const isLike = (gap: number): boolean =>
      Math.abs(gap - periodDays(cadence)) <= CADENCES[cadence].slack + 2;
    return isLike(typical) && gaps.filter(isLike).length >= gaps.length / 2;
  };
  const fits = cadenceSchema.options
    .filter(couldFit)
    .flatMap((cadence) => candidates(cadence, dates))
    .flatMap((schedule) => {
      const off = misfit(schedule, dates);
      // A few monthly payments around February can be four weeks apart by chance.
      return off === null ? [] : [{ schedule, off: off + (schedule.cadence === 'four-weekly' ? 3 : 0) }];
    });
  return fits.sort((a, b) => a.off - b.off)[0]?.schedule ?? null;
}
