import type { Phrase } from '../../documents/pdf-lines';
import { addDays, type CalendarDate } from '../../finance/dates';
import { fold, monthNamed } from '../../finance/month-names';
import { dateInOrder, parseWrittenDate } from '../../finance/written-dates';
import { parseAmount } from '../amounts';
import type { Facts } from '../facts';
import { countOf } from '../text';
import { DATE_LABELS } from '../words/headers';
import type { Heading } from './header';
import { hasCents, overlap } from './phrases';
import type { PageLine, Section } from './sections';

/** Each day of a stated period, unless it is so long that a day's number could mean two. */
function daysOf({ period }: Facts): CalendarDate[] {
  const spans = (['dmy', 'mdy'] as const).map((order) => {
    const [from, to] = period?.map((date) => dateInOrder(date, order, 0)) ?? [];
    if (!from || !to || to > addDays(from, 30) || to < addDays(from, 20)) return [];
    return Array.from({ length: 31 }, (_, at) => addDays(from, at)).filter((day) => day <= to);
  });
  return spans.find(({ length }) => length > 0) ?? [];
}

/** "14 03", "1403", "250314" or "14" as a date that can be told from a number. */
function spelledOut(text: string, days: CalendarDate[]): string | undefined {
  if (/^\d\d?$/.test(text)) return days.find((day) => Number(day.slice(8)) === Number(text));
  const marked = /^(\d\d) ?(\d\d)(?: ?(\d\d|\d{4}))?$/.exec(text)?.slice(1).filter(Boolean).join('/');
  return marked && !parseWrittenDate(text) && parseWrittenDate(marked) ? marked : undefined;
}

const under = (column: Heading, { phrases }: PageLine): Phrase | undefined =>
  phrases.find((phrase) => overlap(phrase, column) > 0);

/** Finds the columns of dates that no heading names, and spells out dates that are printed as bare numbers. */
export function withPlainDates({ header, lines }: Section, facts: Facts): Section {
  if (header?.kind !== 'ledger') return { header, lines };
  const rows = lines.filter(({ phrases }) => phrases.some(({ text }) => hasCents(text)));
  const cellsUnder = (column: Heading): string[] => rows.flatMap((line) => under(column, line)?.text ?? []);
  const isDate = (text: string): boolean => !parseAmount(text) && parseWrittenDate(text) !== null;
  const columns = header.columns.map(
    (column): Heading =>
      [null, 'description', 'type'].includes(column.label) &&
      countOf(cellsUnder(column), isDate) > rows.length / 2
        ? { ...column, label: 'date' }
        : column,
  );
  // A month beside a day's number, or under it, is joined to it later.
  const hasMonths = lines.some(({ phrases }) => phrases.some(({ text }) => monthNamed(fold(text))));
  const days = hasMonths ? [] : daysOf(facts);
  const short = columns.filter((column) => {
    const cells = DATE_LABELS.includes(column.label) ? cellsUnder(column) : [];
    return countOf(cells, (text) => spelledOut(text, days)) > cells.length / 2;
  });
  const years = facts.dates.map((date) => dateInOrder(date, 'dmy', 0)?.slice(2, 4));
  const isYearFirst = short
    .flatMap(cellsUnder)
    .every((text) => /^\d{6}$/.test(text) && years.includes(text.slice(0, 2)));
  const spell = (text: string): string =>
    isYearFirst && /^\d{6}$/.test(text) ? `20${text}` : (spelledOut(text, days) ?? text);
  const mend = (line: PageLine): PageLine => {
    const dates = short.map((column) => under(column, line));
    const phrases = line.phrases.map((phrase) =>
      dates.includes(phrase) ? { ...phrase, text: spell(phrase.text) } : phrase,
    );
    return { ...line, phrases };
  };
  return { header: { ...header, columns }, lines: short.length > 0 ? lines.map(mend) : lines };
}
