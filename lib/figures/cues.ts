import { keywordsOf } from '../search/words';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const NAMED_DATE =
  /(?:\b(\d\d?)(?:st|nd|rd|th)? )?\b([A-Z][a-z]{2,8})\b\.?(?: (\d\d?)(?:st|nd|rd|th)?\b(?![.,]\d))?/g;
const NUMERIC_DATE = /\b(?:\d{4}-)?(\d\d?)[-/](\d\d?)\b/g;
const COUNT = /(?<![\p{Sc}\d.,])\b\d{1,3}\b(?![.,]\d)/gu;

const startOfWord = (stem: string): RegExp =>
  new RegExp(`(?<!\\p{L})${stem.replace(/[^\p{L}]/gu, '')}`, 'iu');

function dayCue(month: number, day: number): RegExp {
  const name = MONTHS[month - 1]?.slice(0, 3) ?? '$^';
  const [m, d] = [`0?${month}`, `0?${day}`];
  return new RegExp(`\\b(?:${m}[-/]${d}|${d}[./]${m}|${name}[a-z]*\\.? ${d}|${d}[ -]${name}[a-z]*)\\b`, 'i');
}

function dateCues(context: string): RegExp[] {
  const named = [...context.matchAll(NAMED_DATE)].flatMap(([, before, word = '', after]) => {
    const month = MONTHS.findIndex((name) => name.startsWith(word.toLowerCase())) + 1;
    if (month === 0) return [];
    const day = after ?? before;
    const inMonth = new RegExp(`\\d{4}-0?${month}\\b|\\b${word.slice(0, 3)}`, 'i');
    return day ? dayCue(month, Number(day)) : inMonth;
  });
  return [...named, ...[...context.matchAll(NUMERIC_DATE)].map(([, a, b]) => dayCue(Number(a), Number(b)))];
}

const wordCues = (text: string): RegExp[] =>
  [...new Set(keywordsOf(text))].filter((word) => /^\p{L}{3}/u.test(word)).map(startOfWord);

/** Tests of whether a line is about the same thing as a figure's sentence: a payee, a date, a year of a table. */
export function cuesIn(context: string): RegExp[] {
  const steps = (context.match(COUNT) ?? []).map((count) => new RegExp(`^(?:Year|Month|Age) ${count}:`));
  return [...wordCues(context), ...dateCues(context), ...steps];
}

/** The same, for the names alone: capitalised words that do not open the sentence. */
export function namesIn(context: string): RegExp[] {
  return wordCues(context.match(/(?<= )\p{Lu}\p{L}+/gu)?.join(' ') ?? '');
}
