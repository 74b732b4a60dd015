import { type CalendarDate, localDate } from '../finance/dates';
import { type DateOrder, dateInOrder, type WrittenDate } from '../finance/written-dates';
import type { Findings } from './draft';
import { remembered } from './text';

const YEAR = 372;
const NEAR = 45;

/** A rough count of days, in which every month has 31: exact enough to choose a year. */
const dayNumber = (date: CalendarDate): number =>
  Number(date.slice(0, 4)) * YEAR + (Number(date.slice(5, 7)) - 1) * 31 + Number(date.slice(8)) - 1;

const dayOfYear = (written: WrittenDate, order: DateOrder): number =>
  dayNumber(dateInOrder(written, order, 2000) ?? '2000-01-01') % YEAR;

/** The date, in the year that puts it nearest to `near` if it has none. */
export function dateNear(written: WrittenDate, order: DateOrder, near: CalendarDate): CalendarDate | null {
  const year =
    written.parts[2] === null ? Math.round((dayNumber(near) - dayOfYear(written, order)) / YEAR) : 0;
  return dateInOrder(written, order, year);
}

function yearsToAdd(first: number, last: number, stated: CalendarDate[], findings: Findings): number {
  const votes = new Map<number, number>();
  stated.forEach((date, at) => {
    const years = Math.round((dayNumber(date) - (first + last) / 2) / YEAR);
    const day = dayNumber(date) - years * YEAR;
    const distance = Math.max(0, first - day, day - last);
    // A statement names its own date first, and close to its rows. The small print names others.
    votes.set(years, (votes.get(years) ?? 0) + (distance < NEAR ? 1 : 0.05) / (at + 1));
  });
  const [[voted, weight = 0] = [], [, rival = 0] = []] = [...votes].sort((a, b) => b[1] - a[1]);
  if (voted !== undefined && weight > 0.1 && rival < weight * 0.4) return voted;
  const { referenceDate } = findings.options;
  const latest = Math.floor((dayNumber(referenceDate ?? localDate()) + 7 - last) / YEAR);
  if (referenceDate && weight <= 0.1) return latest;
  const offset = Math.floor(last / YEAR);
  const guess = (voted ?? latest) + offset;
  const years = [...new Set([guess, ...[0, 1, 2, 3, 4, 5].map((back) => latest + offset - back)])].sort(
    (a, b) => b - a,
  );
  const options = years.map((year): [string, string] => [String(year), String(year)]);
  return (
    Number(findings.ask('year', 'In which year is the latest of these rows?', options, String(guess))) -
    offset
  );
}

/**
 * The rows' dates. One without a year takes it from the stated period; else it lies nearest to
 * the row before it, and the whole run lies nearest to the dates that the file states.
 */
export function withYears(
  rows: (WrittenDate | null)[],
  order: DateOrder,
  stated: { dates: CalendarDate[]; period: { from: CalendarDate; to: CalendarDate } | null },
  findings: Findings,
): (CalendarDate | null)[] {
  const full = rows.map(
    remembered((row: WrittenDate | null) =>
      row && row.parts[2] !== null ? dateInOrder(row, order, 0) : null,
    ),
  );
  if (!rows.some((row) => row?.parts[2] === null)) return full;
  let [previous, first, last] = [Number.NaN, Infinity, -Infinity];
  const days = rows.map((row) => {
    if (row?.parts[2] !== null) return 0;
    const day = dayOfYear(row, order);
    previous = Number.isNaN(previous) ? day : day + YEAR * Math.round((previous - day) / YEAR);
    [first, last] = [Math.min(first, previous), Math.max(last, previous)];
    return previous;
  });
  const [from, to] = stated.period ? [dayNumber(stated.period.from), dayNumber(stated.period.to)] : [0, 0];
  const yearInPeriod = (day: number): number => Math.round(((from + to) / 2 - day) / YEAR);
  const isInPeriod = (day: number): boolean =>
    Math.abs(day + YEAR * yearInPeriod(day) - (from + to) / 2) <= (to - from) / 2 + NEAR;
  const isByPeriod = stated.period !== null && to - from < YEAR && isInPeriod(first) && isInPeriod(last);
  const added = isByPeriod
    ? 0
    : yearsToAdd(first, last, [...stated.dates, ...full.flatMap((date) => date ?? [])], findings);
  return rows.map((row, at) => {
    if (row?.parts[2] !== null) return full[at] ?? null;
    const year = isByPeriod
      ? yearInPeriod(dayOfYear(row, order))
      : Math.floor((days[at] ?? 0) / YEAR) + added;
    return dateInOrder(row, order, year);
  });
}
