import type { FrameReading } from '../reading';
import { type Box, isBox, type Part, sizeOf } from './boxes';
import { isAmount } from './figures';
import { areKin, type Entry, entriesOf, isHeadingRow, listGridOf } from './lists';
import { type Pair, pairInLine, pairsAmong, pairsInTable } from './pairs';
import { isPartial } from './partial';
import { flatGridOf, type Grid, gridOf, isTable, outsideRows } from './tables';
import { filledCellsOf, isInline, joinParts, textOf } from './text';
import { isHeading, tableText, tidyTable } from './tidy-table';

type Table = FrameReading['structure']['tables'][number];
type Draft = Pick<FrameReading, 'partialLists'> & {
  blocks: (string | Table)[];
  pairs: Pair[];
  heading: string;
};

const SMALL_BOX = 160;

const isTitle = ({ element, role }: Box): boolean => /^h[1-6]$/.test(element.localName) || role === 'heading';

function keepPair({ pairs, heading }: Draft, pair: Pair): void {
  pairs.push(heading ? { ...pair, heading } : pair);
}

function addTable(draft: Draft, grid: Grid, ownCaption = ''): void {
  const caption = ownCaption || draft.heading;
  // A heading row that stays put while the rows scroll is often a table of its own.
  const above = draft.blocks.at(-1);
  const lone = typeof above === 'object' && above.cells.length === 1 ? above.cells[0] : undefined;
  const joins = lone && isHeading(lone) && lone.length === grid.cells.at(-1)?.length;
  if (joins) draft.blocks.pop();
  const cells = joins ? [lone, ...grid.cells] : grid.cells;
  draft.blocks.push({ caption, cells });
  if (isPartial(grid))
    draft.partialLists.push({ caption, rows: cells.filter((row) => !isHeading(row)).length });
  if (cells.length <= 40) for (const pair of pairsInTable(tidyTable(cells))) keepPair(draft, pair);
}

function addLine(draft: Draft, parts: Part[]): void {
  const text = joinParts(parts);
  const line = text.includes('\n') ? text.trimEnd() : text.replace(/ +/g, ' ').trim();
  if (line === '') return;
  draft.blocks.push(line);
  // A sum straight under a title is labelled by it.
  const underTitle = isAmount(line) && draft.blocks.at(-2) === `\n## ${draft.heading}`;
  const pair = underTitle ? { label: draft.heading, value: line } : pairInLine(line);
  if (pair) keepPair(draft, pair);
}

function addPair(draft: Draft, pair: Pair): void {
  keepPair(draft, pair);
  draft.blocks.push(`${pair.label}: ${pair.value}`);
}

/** Splits siblings into blocks, and the lines of inline parts between them. */
function linesOf(parts: Part[]): (Box | Part[])[] {
  const lines: (Box | Part[])[] = [];
  for (const part of parts) {
    const last = lines.at(-1);
    if (isBox(part) && !isInline(part)) lines.push(part);
    else if (Array.isArray(last)) last.push(part);
    else lines.push([part]);
  }
  return lines.filter((line) => [line].flat().some(sizeOf));
}

function loneText(line: Box | Part[]): string {
  if (Array.isArray(line)) return joinParts(line).trim();
  return line.size <= SMALL_BOX && !isTitle(line) && filledCellsOf(line).length === 1 ? textOf(line) : '';
}

function addParts(draft: Draft, parts: Part[]): void {
  const lines = linesOf(parts);
  const pairs = pairsAmong(lines.map(loneText));
  lines.forEach((line, index) => {
    const pair = pairs.get(index);
    if (pair) addPair(draft, pair);
    else if (pairs.has(index - 1)) return;
    else if (Array.isArray(line)) addLine(draft, line);
    else addBox(draft, line);
  });
}

function addChildren(draft: Draft, { children }: Box): void {
  let plain: Part[] = [];
  let run: Box[] = [];
  let entries: Entry[] = [];
  let lastRow: Box | undefined;

  function endRun(): void {
    if (run.length === 0) return;
    const above = plain.findLast((part) => sizeOf(part) > 0);
    const heading = isHeadingRow(above) ? above : null;
    const grid = listGridOf(entries, heading);
    if (grid) {
      addParts(draft, heading ? plain.filter((part) => part !== heading) : plain);
      addTable(draft, grid);
      // A list of accounts is a table, and each of its balances a pair as well.
      if (!grid.isDated && !heading) addParts({ ...draft, blocks: [], partialLists: [] }, grid.rows);
      plain = [];
    } else for (const box of run) plain.push(box, ' ');
    [run, entries, lastRow] = [[], [], undefined];
  }

  for (const child of children) {
    if (run.length > 0 && sizeOf(child) === 0) continue;
    const own = isBox(child) && !isInline(child) ? entriesOf(child) : null;
    const row = own?.find(({ day }) => day === null)?.box;
    if (!own || (row && lastRow && !areKin(row, lastRow))) endRun();
    if (own && isBox(child)) {
      run.push(child);
      for (const entry of own) entries.push(entry);
      lastRow = row ?? lastRow;
    } else plain.push(child);
  }
  endRun();
  addParts(draft, plain);
}

function addBox(draft: Draft, box: Box): void {
  if (box.size === 0) return;
  const grid = isTable(box) ? gridOf(box) : flatGridOf(box);
  const cells = box.size <= SMALL_BOX ? filledCellsOf(box).map(({ text }) => text) : [];
  const pair = cells.length === 2 && pairsAmong(cells).get(0);
  if (grid) {
    const others = isTable(box) ? outsideRows(box) : [];
    for (const line of others) draft.blocks.push(line);
    const hasCaption = box.element.querySelector(':scope > caption') !== null;
    addTable(draft, grid, (hasCaption && others[0]) || box.element.ariaLabel || '');
  } else if (pair) {
    addPair(draft, pair);
  } else if (isTitle(box)) {
    draft.heading = textOf(box);
    draft.blocks.push(`\n## ${draft.heading}`);
    const inHeading = pairInLine(draft.heading);
    if (inHeading) keepPair(draft, inHeading);
  } else if (cells.length === 1 && !box.children.every(isInline)) addLine(draft, [box]);
  else addChildren(draft, box);
}

/** Turns what is visible into text, tables and pairs. */
export function compose(root: Box | null): Pick<FrameReading, 'text' | 'structure' | 'partialLists'> {
  const draft: Draft = { blocks: [], pairs: [], partialLists: [], heading: '' };
  if (root) addBox(draft, root);
  const blocks = draft.blocks.map((block) =>
    typeof block === 'string' ? block : { ...block, cells: tidyTable(block.cells) },
  );
  const lines = blocks.map((block) => (typeof block === 'string' ? block : `\n${tableText(block.cells)}\n`));
  return {
    text: lines
      .join('\n')
      .replace(/\n{3,}/g, '\n\n')
      .trim(),
    structure: { tables: blocks.filter((block) => typeof block !== 'string'), pairs: draft.pairs },
    partialLists: draft.partialLists,
  };
}
