import type { Cell } from './text';

type Column = { cell: Cell; left: number; right: number };

function columnFor(cell: Cell): Column {
  const { left, right } = cell.element.getBoundingClientRect();
  return { cell, left, right };
}

/** How likely two cells are to be of one column. A sum never shares one with words or dates. */
function likeness(a: Column, b: Column, isHeading: boolean): number {
  const linesUp = Math.abs(a.left - b.left) < 12 || Math.abs(a.right - b.right) < 12;
  if (isHeading) return linesUp ? 4 : 1;
  const types = [a.cell.type, b.cell.type];
  const clashes = types[0] !== types[1] && types.includes('amount') && !types.includes('empty');
  const sameClass = a.cell.element.classList[0] === b.cell.element.classList[0];
  if (clashes && !(sameClass && linesUp)) return -1;
  return 1 + (linesUp ? 3 : 0) + (sameClass ? 2 : 0) + (types[0] === types[1] ? 2 : 0);
}

/** Matches a row to the columns in order, as a diff would, and inserts the columns that it lacks. */
function place(row: Cell[], columns: Column[], isHeading: boolean): Column[] {
  const own = row.map(columnFor);
  const known = [...columns];
  const best = Array.from({ length: own.length + 1 }, () => new Array<number>(columns.length + 1).fill(0));
  const score = (i: number, j: number): number => best[i]?.[j] ?? 0;
  const matched = (i: number, j: number): number => {
    const [cell, column] = [own[i], known[j]];
    return cell && column ? likeness(cell, column, isHeading) + score(i + 1, j + 1) : -1;
  };
  for (let i = own.length - 1; i >= 0; i--) {
    for (let j = columns.length - 1; j >= 0; j--) {
      best[i]?.splice(j, 1, Math.max(matched(i, j), score(i + 1, j), score(i, j + 1)));
    }
  }
  let j = 0;
  return own.map((cell, i) => {
    while (j < known.length && matched(i, j) !== score(i, j) && score(i, j + 1) === score(i, j)) j++;
    const column = known[j];
    const fits = column && likeness(cell, column, isHeading) > 0 && matched(i, j) === score(i, j);
    if (!fits) {
      columns.splice(column ? columns.indexOf(column) : columns.length, 0, cell);
      return cell;
    }
    j++;
    if (column.cell.type === 'empty' && !isHeading) column.cell = cell.cell;
    return column;
  });
}

const MOST_COLUMNS = 40;

/** Puts rows with optional parts (a badge, a running balance) into common columns. Null if they have none. */
export function alignRows(rows: Cell[][], heading: Cell[] | null): string[][] | null {
  const columns: Column[] = [];
  const placings = new Map<string, Column[]>();
  const placed = new Map<Cell[], Column[]>();
  // The fullest row goes first, as the best guide to the rest.
  for (const row of rows.toSorted((a, b) => b.length - a.length)) {
    const shape = row.map(({ type, element }) => `${type} ${element.getAttribute('class')}`).join();
    const placing = placings.get(shape) ?? place(row, columns, false);
    if (columns.length > MOST_COLUMNS) return null;
    placings.set(shape, placing);
    placed.set(row, placing);
  }
  if (heading) placed.set(heading, place(heading, columns, true));
  return (heading ? [heading, ...rows] : rows).map((row) =>
    columns.map((column) => row[placed.get(row)?.indexOf(column) ?? -1]?.text ?? ''),
  );
}
