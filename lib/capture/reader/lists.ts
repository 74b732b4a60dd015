import { alignRows } from './align';
import { type Box, isBox, type Part, sizeOf } from './boxes';
import { isDayHeading } from './figures';
import { type Grid, isTable } from './tables';
import { cellsOf, filledCellsOf } from './text';

/** A line of a list built from plain elements: a row, or the day that heads the rows after it. */
export type Entry = { box: Box; day: string | null };

const LARGEST_ROW = 600;
const entryCache = new WeakMap<Box, Entry[] | null>();
const rowsIn = (entries: Entry[]): Box[] => entries.filter(({ day }) => day === null).map(({ box }) => box);
const hasDate = (row: Box): boolean => cellsOf(row).some(({ type }) => type === 'date');

export function areKin(a: Box, b: Box): boolean {
  if (a.element.localName !== b.element.localName) return false;
  const sharesClass = [...a.element.classList].some((name) => b.element.classList.contains(name));
  const same = a.element.className === b.element.className;
  return same || sharesClass || cellsOf(a).length === cellsOf(b).length;
}

function dayOf(box: Box): string | null {
  if (box.size > 70) return null;
  const [first, ...rest] = filledCellsOf(box);
  // A day's heading may carry that day's total.
  const isHeading = first && rest.length <= 1 && rest.every(({ type }) => type === 'amount');
  return isHeading && isDayHeading(first.text) ? first.text : null;
}

function holdsList(box: Box): boolean {
  return box.children.some(
    (child) =>
      isBox(child) && (isTable(child) || rowsIn(entriesOf(child) ?? []).length > 1 || holdsList(child)),
  );
}

function isRow(box: Box): boolean {
  if (box.size > LARGEST_ROW) return false;
  const types = filledCellsOf(box).map(({ type }) => type);
  if (types.length > 20 || !types.includes('amount') || !types.includes('text') || holdsList(box))
    return false;
  const inner = box.children.filter(isBox).flatMap((child) => rowsIn(entriesOf(child) ?? []));
  return inner.length < 2 || (hasDate(box) && !inner.some(hasDate));
}

function groupOf(box: Box): Entry[] | null {
  const entries: Entry[] = [];
  for (const child of box.children) {
    if (sizeOf(child) === 0) continue;
    const inner = isBox(child) && entriesOf(child);
    if (!inner) return null;
    for (const entry of inner) entries.push(entry);
  }
  const [first, ...rest] = rowsIn(entries);
  // A date after the last row is part of that row, not a heading.
  const endsInRow = entries.at(-1)?.day === null;
  return first && endsInRow && rest.every((row) => areKin(first, row)) ? entries : null;
}

/** The entries that a box consists of, or null if it holds anything else. */
export function entriesOf(box: Box): Entry[] | null {
  let entries = entryCache.get(box);
  if (entries !== undefined) return entries;
  const day = dayOf(box);
  if (isTable(box)) entries = null;
  else if (day) entries = [{ box, day }];
  else entries = groupOf(box) ?? (isRow(box) ? [{ box, day: null }] : null);
  entryCache.set(box, entries);
  return entries;
}

export function isHeadingRow(part: Part | undefined): part is Box {
  if (!part || !isBox(part) || part.size > 200 || part.element.querySelector('h1,h2,h3,input,select'))
    return false;
  const cells = filledCellsOf(part);
  return cells.length >= 3 && cells.every(({ type, text }) => type === 'text' && text.length <= 30);
}

/** Null when the entries are too few or too plain to be a table. */
export function listGridOf(entries: Entry[], heading: Box | null): (Grid & { isDated: boolean }) | null {
  const rows = rowsIn(entries);
  const isDated = rows.length < entries.length || rows.filter(hasDate).length > rows.length / 2;
  if (rows.length < (isDated || heading ? 2 : 3)) return null;
  if (!isDated && rows.every((row) => filledCellsOf(row).length < 3)) return null;
  const lines = alignRows(rows.map(cellsOf), heading && cellsOf(heading));
  if (!lines) return null;
  let next = heading ? 1 : 0;
  const body = entries.map(({ day }) => (day === null ? (lines[next++] ?? []) : [day]));
  return { cells: [...lines.slice(0, heading ? 1 : 0), ...body], rows, isDated };
}
