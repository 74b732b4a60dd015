import { fold, monthNamed } from '../../finance/month-names';

const CURRENCY = '(?:[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|R[ps]\\.?|kr\\.?|zł|Kč|Ft|円|元|원)';
const SIGN = '[-+−–(]?';
const AMOUNT = new RegExp(
  `^${SIGN} ?(${CURRENCY})? ?${SIGN} ?\\d{1,15}(?:[ ,.'’]\\d{2,3}(?=[ ,.'’]\\d)|[ ,.'’]\\d{3})*([.,]\\d{1,4})? ?(${CURRENCY})?[-)]? ?(?:[CD][Rr])?$`,
  'u',
);

/** A sum of money: a number with a currency or with decimals. */
export function isAmount(text: string): boolean {
  const match = text.length <= 32 && AMOUNT.exec(text);
  return Boolean(match && (match[1] || match[2] || match[3] || /\d[,.]\d{3}/.test(text))) && !isDate(text);
}

const LANGUAGES = ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'sv', 'da', 'pl', 'id'];
const NUMERIC_DATE =
  /\b\d{1,4}([-./])\d\d?\1\d{2,4}\b|^\d\d?\/\d\d?$|^\d\d?\.\d\d?\.$|\d\d?[月월] ?\d\d?[日일]/;
const RELATIVE_DAY =
  /^(?:today|yesterday|pending|heute|gestern|aujourd.hui|hier|hoy|ayer|hoje|ontem|oggi|ieri)$/i;
const SMALL_WORD = /^(?:st|nd|rd|th|er|de|of|at|am|pm|[年月日년월일])$/;
const letterRuns = (text: string): string[] => fold(text).match(/\p{L}+/gu) ?? [];

let weekdays: Set<string> | undefined;

function isWeekday(word: string): boolean {
  weekdays ??= new Set(
    LANGUAGES.flatMap((language) => {
      const { format } = new Intl.DateTimeFormat(language, { weekday: 'long' });
      return [1, 2, 3, 4, 5, 6, 7].flatMap((day) => letterRuns(format(new Date(2024, 0, day))));
    }).flatMap((name) => [name, ...[2, 3, 4, 5].map((length) => name.slice(0, length))]),
  );
  return weekdays.has(word);
}

export function isDate(text: string): boolean {
  if (text.length > 40 || !/\d/.test(text) || /\p{Sc}/u.test(text)) return false;
  if (!/\p{L}/u.test(text)) return NUMERIC_DATE.test(text);
  const words = letterRuns(text).filter((word) => !SMALL_WORD.test(word));
  if (!words.every((word) => monthNamed(word) || isWeekday(word) || RELATIVE_DAY.test(word))) return false;
  return NUMERIC_DATE.test(text) || (words.some(monthNamed) && !/\d[.,]\d\d$/.test(text));
}

export function isDayHeading(text: string): boolean {
  return RELATIVE_DAY.test(text) || isDate(text);
}

export type CellType = 'empty' | 'amount' | 'date' | 'text';

export function typeOf(text: string): CellType {
  if (text === '') return 'empty';
  if (isAmount(text)) return 'amount';
  return isDate(text) ? 'date' : 'text';
}
