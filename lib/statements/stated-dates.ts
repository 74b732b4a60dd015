import { fold, monthNamed } from '../finance/month-names';
import { findWrittenDates, parseWrittenDate, type WrittenDate } from '../finance/written-dates';
import { anyOf, asPhrase } from './words/pattern';

/** The dates that the lines around a table give. */
export interface StatedDates {
  period: [WrittenDate, WrittenDate] | null;
  dates: WrittenDate[];
  /** The date that the file calls its own. */
  issued: WrittenDate | null;
}

const ISSUED = anyOf(
  'statement date$, closing date$, period ending$, auszugsdatum$, abrechnungsdatum$, fecha de corte$',
);
const UNTIL = /^(to|through|thru|until|bis|au|al|a|tot|t m|till|til|do|по|至)?$/;

/** In "Dec 16 - Jan 15, 2025" only the end has a year. */
function startBefore(text: string, { parts: [, lastMonth, year], order }: WrittenDate): WrittenDate | null {
  const [, printed = ''] =
    /(\p{L}{3,}\.? \d\d?|\d\d?(?:st|nd|rd|th)? \p{L}{3,}) ?(?:[-–—]|to|through|thru|au|al|bis) ?$/u.exec(
      text,
    ) ?? [];
  const start = parseWrittenDate(printed);
  if (!start?.order || !order || year === null) return null;
  const [day, month] = start.parts;
  return { ...start, parts: [day, month, month > lastMonth ? year - 1 : year] };
}

function periodIn(line: string): StatedDates['period'] {
  // A sentence of small print may name a period of its own.
  const words = line.match(/ \p{Ll}{2,}/gu)?.length ?? 0;
  if (words > (line.endsWith('.') ? 4 : 10)) return null;
  const [from, to] = findWrittenDates(line);
  const gap = from && to ? line.slice(from.end, to.start).trim() : '';
  if (from && to && gap && UNTIL.test(asPhrase(gap))) return [from.written, to.written];
  const start = from && startBefore(line.slice(0, from.start), from.written);
  return start ? [start, from.written] : null;
}

/** A date with a time of day is when the page was printed, perhaps years later and in another locale. */
function datesIn(line: string): WrittenDate[] {
  return findWrittenDates(line).flatMap(({ written, end }) =>
    /^,? \d\d?:\d\d/.test(line.slice(end)) ? [] : written,
  );
}

function issueDateIn(line: string): WrittenDate | undefined {
  return findWrittenDates(line).find(({ start }) =>
    ISSUED.test(asPhrase(line.slice(Math.max(0, start - 30), start))),
  )?.written;
}

/** "DEC 29/23" as "DEC 29, 2023". */
function withFullYears(line: string): string {
  return line.replace(/(\p{L}{3,9}) ?(\d\d?)\/(\d\d)(?![\d/])/gu, (whole, month, day, year) =>
    monthNamed(fold(month)) && /from|period|date|\/\d\d ?[-–] ?\p{L}/iu.test(line)
      ? `${month} ${day}, 20${year}`
      : whole,
  );
}

/** A title such as "March 2025" gives the year to rows that have none. */
function monthsIn(line: string): WrittenDate[] {
  const turned = line.replace(/(20\d\d) ?[年년] ?(\d\d?) ?[月월]/g, ' $2/$1 ');
  return [...turned.matchAll(/(?:(\p{L}{3,12})\.? |(?<![\d/])(\d\d?)\/)(20\d\d)(?![\d/])/gu)].flatMap(
    ([, name, month, year]) => parseWrittenDate(name ? `15 ${name} ${year}` : `${year}-${month}-15`) ?? [],
  );
}

/** Too rough to settle the year, but it makes the guess. */
function yearsIn(line: string): WrittenDate[] {
  return (line.match(/(?<![\d.,/-])20[0-4]\d(?![\d.,/-])/g) ?? []).flatMap(
    (year) => parseWrittenDate(`${year}-07-01`) ?? [],
  );
}

const TITLE_LINES = 15;

function firstIn<T>(texts: string[], find: (text: string) => T | null | undefined): T | null {
  for (const text of texts) {
    const found = find(text);
    if (found) return found;
  }
  return null;
}

export function readStatedDates(lines: string[][]): StatedDates {
  const texts = lines.map((cells) => withFullYears(cells.join('  ')));
  const head = texts.slice(0, TITLE_LINES);
  const dates = texts.flatMap(datesIn);
  // A month in the title comes before any date in the small print.
  const title = head.slice(0, 5).some((text) => datesIn(text).length > 0)
    ? []
    : head.filter((text) => datesIn(text).length === 0);
  const named = [...title.flatMap(monthsIn), ...dates];
  return {
    period: firstIn(texts, periodIn),
    dates: named.length > 0 ? named : head.flatMap(yearsIn),
    issued: firstIn(texts, issueDateIn),
  };
}
