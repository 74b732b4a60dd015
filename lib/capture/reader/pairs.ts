import type { PageStructure } from '../../documents/page';
import { isAmount, isDate } from './figures';

export type Pair = PageStructure['pairs'][number];

const isLabel = (text: string): boolean =>
  text.length <= 80 && /\p{L}{2}/u.test(text) && !isAmount(text) && !isDate(text);
const isValue = (text: string): boolean =>
  isAmount(text) || isDate(text) || (text.length <= 42 && /\d/.test(text) && !/\p{Ll}{3}/u.test(text));

function pairOf(label: string, value: string): Pair | null {
  const announced = /[:：]$/.test(label) && value !== '' && value.length <= 80;
  const suits = isAmount(value) || (isValue(value) && !/\d{3}/.test(label));
  if (!isLabel(label) || !(announced || suits)) return null;
  return { label: label.replace(/ ?[:：]$/, ''), value };
}

/** "Available balance: $1,200.00", with or without the colon. */
export function pairInLine(line: string): Pair | null {
  if (line.length > 120) return null;
  const [, label = '', value = ''] = /^(.+?) ?[:：] (.+)$/.exec(line) ?? [];
  if (isValue(value)) return pairOf(label, value);
  const [, words = '', sum = ''] =
    /^(\D{3,40}?) ((?:[-+−(]|[A-Z]{0,2}\p{Sc}|[A-Z]{3} )*\d.*)$/u.exec(line) ?? [];
  return isAmount(sum) ? pairOf(words, sum) : null;
}

/** Pairs by the index of their first text. Siblings that open with a sum have their labels underneath. */
export function pairsAmong(texts: string[]): Map<number, Pair> {
  const valueFirst = isAmount(texts[0] ?? '');
  const pairs = new Map<number, Pair>();
  for (let index = 0; index < texts.length - 1; index++) {
    const [first = '', second = ''] = texts.slice(index, index + 2);
    const pair = valueFirst ? isAmount(first) && pairOf(second, first) : pairOf(first, second);
    if (pair && !pairInLine(pair.label)) pairs.set(index++, pair);
  }
  return pairs;
}

/** A row of just a label and a value is a pair. */
export function pairsInTable(cells: string[][]): Pair[] {
  return cells.flatMap((row) => {
    const [label = '', value = '', ...more] = row.filter(Boolean);
    return (more.length === 0 && pairOf(label, value)) || [];
  });
}
