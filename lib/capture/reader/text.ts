import { type Box, isBox, type Part } from './boxes';
import { type CellType, isAmount, typeOf } from './figures';

export type Cell = { text: string; type: CellType; element: Element };

export function isInline(part: Part): boolean {
  if (!isBox(part)) return true;
  if (part.element.localName === 'br' || part.element.localName === 'iframe') return false;
  if (part.display.startsWith('inline-') && part.size < 40) return true;
  return part.display.startsWith('inline') && part.children.every(isInline);
}

/** Raised digits after a sum are its cents or a footnote, never more of its digits. */
function raised(left: string, text: string): string {
  if (!/\d$/.test(left) || !/^\d/.test(text)) return text;
  const sum = /\S+$/.exec(left.slice(-24))?.[0] ?? '';
  if (!/^\d\d$/.test(text) || /[.,]\d\d$/.test(sum) || !isAmount(sum)) return ` [${text}]`;
  return (/\.\d{3}$/.test(sum) ? ',' : '.') + text;
}

/** Joins parts into one line, keeping together a sum that is laid out in pieces. */
export function joinParts(parts: Part[]): string {
  let line = '';
  let afterBlock = false;
  for (const part of parts) {
    const isBlock = isBox(part) && (part.display !== 'inline' || part.element.localName === 'br');
    const text = isBox(part) ? joinParts(part.children) : part;
    if (isBox(part) && part.element.localName === 'sup') line += raised(line, text);
    else if ((isBlock || afterBlock) && line !== '') {
      const continues = /^[-+−(]?\p{Sc}?$/u.test(line) ? /^[\d\p{Sc}]/u.test(text) : /^[.,]\d\d\b/.test(text);
      line += continues ? text : ` ${text}`;
    } else line += text;
    afterBlock = isBlock;
  }
  return line;
}

export function textOf(part: Part): string {
  return joinParts([part]).replace(/\s+/g, ' ').trim();
}

const cellCache = new WeakMap<Box, Cell[]>();

/** The separate pieces of text in a small box. Empty ones count, since they hold a column's place. */
export function cellsOf(box: Box): Cell[] {
  const cached = cellCache.get(box);
  if (cached) return cached;
  const cell = (text: string): Cell => ({ text, type: typeOf(text), element: box.element });
  const parts = box.children.filter((part) => isBox(part) || part.trim() !== '');
  const [only] = parts;
  if (parts.length === 1 && only && isBox(only)) return cellsOf(only);
  const whole = cell(textOf(box));
  const isPhrase = !parts.every(isBox) && parts.every((part) => !isBox(part) || part.display === 'inline');
  let cells = [whole];
  if (!isPhrase && box.size > 0) {
    const pieces = parts.flatMap((part) => (isBox(part) ? cellsOf(part) : [cell(part.trim())]));
    const figures = pieces.filter(({ type }) => type === 'amount' || type === 'date');
    const filled = pieces.filter(({ type }) => type !== 'empty');
    const isSplitNumber = figures.length === 0 && /^[\d •*-]+$/.test(whole.text);
    const isSplitFigure = whole.type !== 'text' && figures.length < 2;
    if (filled.length < 2 || !(isSplitFigure || isSplitNumber)) cells = pieces;
  }
  cellCache.set(box, cells);
  return cells;
}

export function filledCellsOf(box: Box): Cell[] {
  return cellsOf(box).filter(({ type }) => type !== 'empty');
}
