import type { Findings } from '../draft';
import { countOf } from '../text';
import { sideOfHeading } from '../words/directions';
import { DATE_LABELS } from '../words/headers';
import { summaryOfRow } from '../words/summaries';
import { entriesAbreast, withoutAside } from './asides';
import type { Heading } from './header';
import { type ParsedLine, parseLine } from './line';
import { joinWrappedDates, pairDates, raiseDates } from './mend-dates';
import { raiseMarks } from './phrases';
import type { PageLine } from './sections';
import { type Placed, type Sink, Walk, WRAPPED } from './walk';

function gapBetween(line: PageLine | undefined, next: PageLine | undefined): number {
  return line && next?.page === line.page
    ? Math.abs(next.y - line.y) / Math.min(line.size, next.size)
    : Infinity;
}

/** Lists that repeat "Date, Amount" across the page, such as checks. */
function walkSideBySide(lines: PageLine[], columns: Heading[], groups: number, sink: Sink): void {
  const size = columns.length / groups;
  const edge = (group: number): number =>
    group === 0 ? -Infinity : (columns[group * size]?.left ?? Infinity);
  for (const line of lines) {
    const rows = Array.from({ length: groups }, (_, group) => {
      const phrases = line.phrases.filter(({ right }) => right > edge(group) && right <= edge(group + 1));
      return parseLine(
        { ...line, phrases },
        columns.slice(group * size, (group + 1) * size),
        `Page ${line.page}`,
      );
    }).filter((row) => row.date && row.hasAmount);
    if (rows.length === 0) sink.addText(line);
    for (const row of rows) sink.addRow(row, true);
  }
}

const isDatedEntry = ({ row }: { row: ParsedLine }): boolean =>
  !!row.date && !!row.description && !summaryOfRow(row.description);

/** Tells each line how it lies among its neighbours. */
function place(parsed: { line: PageLine; row: ParsedLine }[], [first]: Heading[]): Placed[] {
  const gapAbove = (at: number): number =>
    at === 0 ? 0 : gapBetween(parsed[at - 1]?.line, parsed[at]?.line);
  const isNearNext = (at: number): boolean => {
    const reach = parsed.slice(at + 1, at + 4).findIndex(({ row }) => row.hasAmount) + 1;
    const gaps = Array.from({ length: reach }, (_, step) => gapAbove(at + 1 + step));
    return reach > 0 && Math.max(...gaps) < Math.min(WRAPPED, gapAbove(at) * 0.9);
  };
  const margin = first && DATE_LABELS.includes(first.label) ? first.left + 12 : -Infinity;
  const isAtMargin = ({ textLeft }: ParsedLine): boolean => textLeft !== null && textLeft <= margin;
  const underRows = parsed.filter(
    ({ row }, at) => parsed[at - 1]?.row.hasAmount && !row.date && !row.hasAmount && gapAbove(at) < WRAPPED,
  );
  // Text at the margin is a title, unless most rows go on there.
  const wrapsAtMargin =
    countOf(underRows, ({ row }) => isAtMargin(row)) > Math.max(2, 0.7 * countOf(parsed, isDatedEntry));
  return parsed.map(({ line, row }, at) => ({
    line,
    row,
    next: parsed[at + 1]?.row,
    gapAbove: gapAbove(at),
    gapBelow: gapAbove(at + 1),
    isNearNext: !row.hasAmount && isNearNext(at),
    isIndented: wrapsAtMargin || !isAtMargin(row),
  }));
}

/** The lines above a page's first row that finish the last row of the page before. */
function carriedOver(placed: Placed[], { isContinued, choices }: Sink): Placed[] {
  const start = placed.findIndex(({ row }) => row.date || row.hasAmount || row.balance);
  const first = placed[start]?.row;
  const hasTextAboveRows = placed.slice(start + 1).some(({ isNearNext }) => isNearNext);
  if (!isContinued || !first?.date || start > 3 || hasTextAboveRows) return [];
  return placed
    .slice(0, start)
    .filter(({ row }) => row.textLeft === first.textLeft && !sideOfHeading(row.description, choices.isCard));
}

export function walkTable(printed: PageLine[], columns: Heading[], sink: Sink, findings: Findings): void {
  const parted = withoutAside(printed, columns);
  for (const cells of parted.aside) sink.addAside(cells);
  const lines = joinWrappedDates(raiseMarks(parted.lines), columns);
  const [first] = columns;
  const groups = countOf(columns, ({ label }) => label === 'amount');
  if (groups > 1 && columns[columns.length / groups]?.text === first?.text) {
    walkSideBySide(lines, columns, groups, sink);
    return;
  }
  const parsed = lines.map((line) => ({ line, row: parseLine(line, columns, `Page ${line.page}`) }));
  const dateColumns = countOf(columns, ({ label }) => DATE_LABELS.includes(label));
  if (dateColumns === 0) raiseDates(parsed.map(({ row }) => row));
  else pairDates(parsed);
  const dated = parsed.filter(isDatedEntry);
  const hasBalance = columns.some(({ label }) => label === 'balance');
  const mayBeAbreast = !hasBalance && dateColumns === 1 && groups === 1;
  const table = {
    isEcho:
      (sink.hasRunningBalance && !hasBalance) ||
      columns.every(({ label }) => label === 'amount' || label === 'check' || DATE_LABELS.includes(label)),
    endsWithAmount: countOf(dated, ({ row }) => !row.hasAmount) > dated.length / 5,
  };
  const walk = new Walk(table, sink, findings);
  const all = place(parsed, columns);
  const carried = carriedOver(all, sink);
  for (const placed of all) {
    const { line, row } = placed;
    const abreast = mayBeAbreast ? entriesAbreast(line, first?.text === '') : [];
    for (const { date, amount, number } of abreast)
      sink.addRow(
        { place: row.place, cells: [number, date, amount], date, amount, description: number },
        true,
      );
    const isTaken = abreast.length > 0 || (carried.includes(placed) && sink.continueRow(row.description));
    if (!isTaken) walk.step(placed);
  }
  walk.dropWaiting();
}
