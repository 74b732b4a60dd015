import { type Box, isBox } from './boxes';
import { isAmount } from './figures';
import { textOf } from './text';

export type Grid = { cells: string[][]; rows: Box[] };

const TABLE_ROLES = new Set(['table', 'grid', 'treegrid']);
const CELL_ROLES = new Set(['cell', 'gridcell', 'columnheader', 'rowheader']);
const MOST_COLUMNS = 200;

export function isTable({ element, role, display }: Box): boolean {
  return TABLE_ROLES.has(role) || element.localName === 'table' || display === 'table';
}

const isRow = ({ element, role, display }: Box): boolean =>
  role === 'row' || element.localName === 'tr' || display === 'table-row';
const isCell = ({ element, role, display }: Box): boolean =>
  CELL_ROLES.has(role) ||
  element.localName === 'td' ||
  element.localName === 'th' ||
  display === 'table-cell';

function outermost(box: Box, matches: (box: Box) => boolean, found: Box[] = []): Box[] {
  for (const child of box.children) {
    if (!isBox(child)) continue;
    if (matches(child)) found.push(child);
    else outermost(child, matches, found);
  }
  return found;
}

function count({ element }: Box, attribute: string): number {
  return Math.max(0, Number.parseInt(element.getAttribute(attribute) ?? '', 10) || 0);
}

const totalSize = (boxes: Box[]): number => boxes.reduce((sum, { size }) => sum + size, 0);

/** A grid may draw one row in pieces (pinned columns) and out of order (recycled rows). */
function rowsInOrder(rows: Box[]): Box[][] {
  if (!rows.every((row) => count(row, 'aria-rowindex') > 0)) return rows.map((row) => [row]);
  const pieces = Map.groupBy(rows, (row) => count(row, 'aria-rowindex'));
  return [...pieces].sort(([a], [b]) => a - b).map(([, group]) => group);
}

function cellBoxesOf(row: Box): Box[] {
  const cells = outermost(row, isCell);
  return cells.length > 0 ? cells : row.children.filter(isBox);
}

/** Null for a table that only lays out the page. */
export function gridOf(table: Box): Grid | null {
  const rows = outermost(table, isRow).filter(({ size }) => size > 0);
  const nested = rows.flatMap((row) => outermost(row, isTable));
  if (rows.length === 0 || totalSize(nested) > table.size / 2) return null;
  const spanning: { text: string; lastRow: number }[] = [];
  const cells = rowsInOrder(rows).map((pieces, rowIndex) => {
    const line: (string | undefined)[] = [];
    spanning.forEach(({ text, lastRow }, column) => {
      if (lastRow >= rowIndex) line[column] = text;
    });
    let column = 0;
    for (const cell of pieces.flatMap(cellBoxesOf)) {
      while (line[column] !== undefined) column++;
      const stated = count(cell, 'aria-colindex') - 1;
      if (stated >= 0 && stated < MOST_COLUMNS && line[stated] === undefined) column = stated;
      const text = textOf(cell);
      const width = Math.min(count(cell, 'colspan') || count(cell, 'aria-colspan') || 1, MOST_COLUMNS);
      const height = count(cell, 'rowspan');
      for (let offset = 0; offset < width; offset++, column++) {
        line[column] = offset === 0 ? text : '';
        // A date that spans rows belongs to each of them. A sum must not be counted twice.
        const repeated = offset === 0 && height > 1 && !isAmount(text) ? text : '';
        if (height > 1) spanning[column] = { text: repeated, lastRow: rowIndex + height - 1 };
      }
    }
    return Array.from(line, (text) => text ?? '');
  });
  const holdsProse = rows.length < 4 && cells.some((line) => line.some((text) => text.length > 400));
  return holdsProse || cells.every((line) => line.length < 2) ? null : { cells, rows };
}

/** What a table holds outside its rows: its caption, a toolbar, a count of results. */
export function outsideRows(table: Box): string[] {
  return table.children.flatMap((part) => {
    if (isBox(part) && isRow(part)) return [];
    return isBox(part) && outermost(part, isRow).length > 0 ? outsideRows(part) : textOf(part) || [];
  });
}

/** A CSS grid whose children are the cells themselves, with no element for a row. */
export function flatGridOf(box: Box): Grid | null {
  if (box.display !== 'grid') return null;
  const items = box.children.filter(isBox);
  const width = getComputedStyle(box.element).gridTemplateColumns.split(' ').length;
  if (width < 3 || items.length < width * 3 || items.length % width !== 0) return null;
  if (items.some(({ size }) => size > 200)) return null;
  const texts = items.map(textOf);
  const cells = Array.from({ length: texts.length / width }, (_, row) =>
    texts.slice(row * width, (row + 1) * width),
  );
  return cells.slice(1).every((line) => line.some(isAmount)) ? { cells, rows: items } : null;
}
