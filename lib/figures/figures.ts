import { type Currency, minorDigits } from '../finance/money';
import { type Currencies, currenciesNamed, SIGN } from './currencies';
import { numbersIn, scaledBy, type WrittenNumber } from './numbers';

/** An amount of money that the assistant wrote. */
export interface Figure {
  value: number;
  /** The precision shown: a source may differ by half of it. */
  step: number;
  /** Null when it names none. */
  currencies: Currencies | null;
  /** The words around it, which tell one row of a statement from another. */
  context: string;
}

export type PlacedFigure = Figure & Pick<WrittenNumber, 'start' | 'end' | 'digitsAt'>;

/** What a table says of one of its cells. */
export interface Cell {
  heading: string;
  /** The row's first cell. */
  label: string;
  row: string;
}

const HEDGE =
  /(?:\b(?:about|around|roughly|approximately|approx\.|nearly|almost|some|over|under|close to|than|etwa|rund|ca\.|environ)|[~≈]) ?[-−]?$/i;
const ENDS_AN_AMOUNT =
  /^(?! \p{L})|^ (?:a|an|per|in|of|on|for|to|and|or|is|was|each|every|from|at|by|with|after|before|over|left|more|less|short|total|saved|monthly|yearly|annually)\b/iu;
const COUNTING_HEADING =
  /%|\b(?:count|number|shares|units|quantity|qty|rate|ratio|years?|months|age|rows|transactions|points|miles)\b/i;
const ANY_SIGN = new RegExp(String.raw`(?<!\p{L})(?:${SIGN})`, 'gu');
const SENTENCE_END = /[.!?;] (?=\p{Lu})|\n/gu;

function currenciesInHeading(heading: string): Currencies | null {
  if (/\d/.test(heading.replace(/\b(?:19|20)\d\d\b|000s?/g, ''))) return null;
  return [...heading.matchAll(ANY_SIGN)].map(([sign]) => currenciesNamed(sign)).find(Boolean) ?? null;
}

/** A cell takes its column's currency, and its scale from a heading such as "$k". */
function underHeading(number: WrittenNumber, { heading, label }: Cell): WrittenNumber {
  const isCounted = COUNTING_HEADING.test(label) && !/\d/.test(label);
  const currencies = currenciesInHeading(label) ?? (isCounted ? null : currenciesInHeading(heading));
  if (number.kind !== 'plain') return number;
  if (!currencies) return COUNTING_HEADING.test(heading) ? { ...number, kind: 'count' } : number;
  const scale = /\p{Sc} ?k\b|\bk\p{Sc}|thousands|000s?\b/iu.test(heading)
    ? 1e3
    : /\p{Sc} ?m\b|millions/iu.test(heading)
      ? 1e6
      : 1;
  return { ...(number.scale === 1 ? scaledBy(number, scale) : number), kind: 'money', currencies };
}

/** Without a currency, only what is written as amounts are: 13,170, 1199.10 or 2 million. */
function isAmount({ kind, isFormatted, value, step, end }: WrittenNumber, text: string): boolean {
  if (kind !== 'plain') return kind === 'money';
  const looksLikeMoney = isFormatted && (value >= 1000 || (step === 0.01 && value >= 10));
  return looksLikeMoney && ENDS_AN_AMOUNT.test(text.slice(end, end + 12));
}

/** "About $1,200" rounds to its zeros, but keeps two digits. "$1k" is not allowed to mean 1,400. */
function precisionOf({ value, step }: WrittenNumber, isHedged: boolean): number {
  let rounding = step;
  while (isHedged && step === 1 && value % (rounding * 10) === 0 && rounding * 100 <= value) rounding *= 10;
  return rounding > 1 ? Math.min(rounding, value / 5) : rounding;
}

function sentenceAround(text: string, at: number): string {
  const from = Math.max(0, at - 200);
  const near = text.slice(from, at + 200);
  const ends = [...near.matchAll(SENTENCE_END)].map(({ index }) => index + 1);
  return near
    .slice(
      ends.findLast((end) => end <= at - from) ?? 0,
      ends.find((end) => end > at - from),
    )
    .trim();
}

/** The amounts of money in a paragraph, or in a table's cell. */
export function figuresIn(text: string, cell?: Cell): PlacedFigure[] {
  return numbersIn(text).flatMap((written) => {
    const number = cell ? underHeading(written, cell) : written;
    if (!isAmount(number, text)) return [];
    const { value, currencies, start, end, digitsAt } = number;
    const step = precisionOf(number, HEDGE.test(text.slice(Math.max(0, start - 16), start)));
    const context = cell ? `${cell.heading}: ${cell.row}` : sentenceAround(text, digitsAt);
    return { value, step, currencies, context, start, end, digitsAt };
  });
}

/** For an amount that is stored as a value, such as one on a dashboard. `label` says what it is. */
export function figureOf(decimal: string, currency: Currency | null, label: string): Figure {
  const value = Math.abs(Number(decimal));
  // Stored amounts always have their decimals, so 1234.00 may stand for a source's 1,233.60.
  const places = Number.isInteger(value) ? 0 : (decimal.split('.')[1]?.length ?? 0);
  const step = 10 ** -Math.min(places, currency ? minorDigits(currency) : places);
  return { value, step, currencies: currency ? [currency] : null, context: label };
}

export function fits(figure: Figure, value: number): boolean {
  // The margin is for binary fractions: 1234.5 is both 1,234 and 1,235.
  return Math.abs(value - figure.value) <= figure.step / 2 + figure.value * 1e-14;
}
