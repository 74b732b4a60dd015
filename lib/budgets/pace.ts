import { type CalendarDate, daysBetween, laterOf, monthOf, monthRange } from '../finance/dates';
import type { Minor } from '../finance/money';
import type { Converter } from '../rates/converter';
import { BILL_CATEGORIES, withoutOneOffs } from '../recurring/detect';
import type { Recurring } from '../recurring/recurring';
import { dueDates } from '../recurring/schedule';
import { isLive } from '../recurring/series';

/** Less than this is too little to draw a line through. */
const LEAST_DAYS = 5;
const LEAST_PURCHASES = 3;

/**
 * What each category has yet to spend this month: the bills still due, and everyday purchases at their pace so far.
 * Rent paid on the 1st is thus not taken for a daily habit.
 */
export function stillToCome(
  recurring: Recurring,
  converter: Converter,
  knownTo: CalendarDate,
): Map<string, Minor> {
  const { today } = recurring;
  const { from, to } = monthRange(monthOf(today));
  const coming = new Map<string, Minor>();
  const add = (categoryId: string, amount: Minor): void => {
    coming.set(categoryId, (coming.get(categoryId) ?? 0) + amount);
  };
  for (const series of recurring.series.filter(isLive)) {
    if (series.kind !== 'bill' && series.kind !== 'subscription') continue;
    const due = dueDates(series.schedule, laterOf(series.dueDate, from), to);
    add(series.categoryId, -(converter.convert(series, today) ?? 0) * due.length);
    // A pending payment is no longer due, and not yet spent.
    const pending = series.pending.filter(({ date }) => date >= from);
    add(series.categoryId, -converter.total(pending, today).amount);
  }
  const elapsed = daysBetween(from, knownTo) + 1;
  const everyday = recurring.others.filter(
    ({ date, flow }) => date >= from && date <= knownTo && flow === 'spending',
  );
  for (const [categoryId, lines] of Map.groupBy(everyday, (line) => line.categoryId)) {
    if (elapsed < LEAST_DAYS || lines.length < LEAST_PURCHASES || BILL_CATEGORIES.includes(categoryId))
      continue;
    const spent = -converter.total(withoutOneOffs(lines), today).amount;
    add(categoryId, Math.max(0, Math.round((spent * daysBetween(knownTo, to)) / elapsed)));
  }
  return coming;
}
