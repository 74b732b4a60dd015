import { DocumentError } from '../../documents/extraction';
import { currencyInHeading } from '../currencies';
import type { Draft, Findings } from '../draft';
import { accountNumberIn, balancesIn } from '../facts';
import { readRows } from '../rows/read-rows';
import type { Block, Layout } from '../rows/row';
import type { ColumnRole, TableLayout, TableOptions } from '../statement';
import { bestOf, countOf } from '../text';
import { asPhrase } from '../words/pattern';
import { summaryOfRow } from '../words/summaries';
import { type Column, describeColumns } from './columns';
import { findTables, type Table } from './find-tables';
import { joinHoldings, readHoldings } from './holdings';
import { type Grid, toLines } from './lines';
import { detectRoles, type Roles } from './roles';
import { toBlock } from './to-rows';

type Part = Table & Roles & { columns: Column[]; sheet: string | undefined; signature: string };

const MOST_LAYOUTS = 200;
const GUESSED_COLUMNS =
  'No heading or running balance shows which column holds the amounts, so that is a guess. Check the columns.';

/** Tables with one header share their roles, found from all their rows together. */
function understand(grids: Grid[], unit: string): Part[] {
  const tables = grids.flatMap((grid, index) =>
    findTables(toLines(grid, unit)).map((table) => ({
      ...table,
      sheet: grid.name,
      signature: table.header?.map(asPhrase).join('|').replace(/\|+$/, '') ?? `sheet ${index}`,
    })),
  );
  const layouts = Map.groupBy(tables, ({ signature }) => signature);
  if (layouts.size > MOST_LAYOUTS)
    throw new DocumentError(
      'too-large',
      `This file has over ${MOST_LAYOUTS} different tables, which is more than NeoCash reads.`,
    );
  const understood = new Map(
    [...layouts].map(([signature, same]) => {
      const columns = describeColumns(
        same[0]?.header ?? null,
        same.flatMap(({ body }) => body.map(({ cells }) => cells)),
      );
      return [signature, { columns, ...detectRoles(columns) }];
    }),
  );
  return tables.flatMap((table) => {
    const layout = understood.get(table.signature);
    return layout ? { ...table, ...layout } : [];
  });
}

const has = ({ roles }: Part, ...wanted: ColumnRole[]): boolean =>
  wanted.some((role) => roles.includes(role));
const isHoldings = (part: Part): boolean =>
  !has(part, 'date') && (has(part, 'value') || (has(part, 'quantity') && has(part, 'price')));

/** Any table may have dates and numbers. Without headings or a balance, it must look like money beside words. */
function isLedger(part: Part): boolean {
  if (!has(part, 'date') || !has(part, 'amount', 'debit', 'credit')) return false;
  const isSummary =
    !has(part, 'description', 'payee') && part.header?.some((heading) => summaryOfRow(heading) === 'opening');
  if (part.basis === 'headings') return !isSummary;
  if (part.basis === 'balance') return has(part, 'description', 'payee') || !part.header;
  const amount = part.columns[part.roles.indexOf('amount')];
  const isMoney =
    !amount ||
    !part.header ||
    amount.amounts.some((cell) => cell && (cell.sign || cell.side || cell.currency !== undefined)) ||
    has(part, 'direction', 'currency');
  const hasCents =
    !amount ||
    amount.amounts.every(
      (cell) => !cell || cell.mark === 'either' || !/[.,]\d{3,}$/.test(cell.digits) || /0$/.test(cell.digits),
    );
  return isMoney && hasCents && has(part, 'description', 'payee');
}

function layoutOf(parts: Part[], options: TableOptions): Layout {
  const columns = parts.flatMap((part) =>
    part.columns.map((column) => ({ ...column, role: part.roles[column.index] ?? 'ignore' })),
  );
  const labelled = (...labels: Column['label'][]): boolean =>
    columns.some(({ label }) => labels.includes(label));
  const money = columns.filter(({ role }) => ['amount', 'debit', 'credit', 'balance'].includes(role));
  // A bank account names a card on some rows; a card account, on nearly all.
  const isCard =
    !labelled('balance') &&
    columns.some(
      ({ label, filled, cells }) =>
        (label === 'card' || label === 'cardholder') && filled > cells.length * 0.6,
    );
  return {
    headings: parts[0]?.header?.join(' ') ?? '',
    currency: money.map(({ header }) => currencyInHeading(header)).find(Boolean) ?? options.currency ?? null,
    kind: labelled('symbol', 'price') && labelled('quantity') ? 'investment' : isCard ? 'card' : 'bank',
    areSidesGuessed: parts.some(({ areSidesGuessed }) => areSidesGuessed),
    isGross: money.some(({ header }) => /^(proceeds|gross)/i.test(header)),
    opening: options.opening,
    closing: options.closing,
  };
}

/** A repeated header goes on with the same account, unless a new sheet, number or opening balance comes with it. */
function toBlocks(parts: Part[], findings: Findings): Block[] {
  const blocks: Block[] = [];
  let lastNumber: string | undefined;
  for (const part of parts) {
    const block = { ...toBlock(part, part.columns, part.roles, findings), name: part.sheet };
    const number = part.above.flatMap(({ cells }) => accountNumberIn(cells) ?? [])[0];
    const hasOpening = part.above.some(({ cells }) =>
      balancesIn(cells.filter(Boolean)).some(({ kind }) => kind === 'opening'),
    );
    const last = blocks.at(-1);
    if (!last || last.name !== part.sheet || (number && number !== lastNumber) || hasOpening)
      blocks.push(block);
    else {
      for (const row of block.rows) last.rows.push(row);
      for (const line of block.around) last.around.push(line);
    }
    lastNumber = number ?? lastNumber;
  }
  return blocks;
}

/** With no accounts in the result, the grids hold no statement. */
export function readGrids(
  grids: Grid[],
  format: Draft['format'],
  options: TableOptions,
  findings: Findings,
): Draft {
  let parts = understand(grids, format === 'csv' ? 'Line' : 'Row');
  const main = bestOf(parts, (part) => part.body.length + (isLedger(part) || isHoldings(part) ? 1e6 : 0));
  const { columns: chosen } = options;
  const isChosen = (part: Part): boolean => !!chosen && part.signature === main?.signature;
  parts = parts.map((part) =>
    isChosen(part)
      ? {
          ...part,
          roles: part.columns.map((_, at) => chosen?.[at] ?? 'ignore'),
          basis: 'headings',
          areSidesGuessed: false,
          isContested: false,
        }
      : part,
  );
  const shown = parts.find((part) => part.body === main?.body);
  const table: TableLayout | null =
    shown && shown.columns.length > 1
      ? {
          columns: shown.columns.map(({ header }, at) => ({
            header: header || null,
            role: shown.roles[at] ?? 'ignore',
          })),
          sample: shown.body.slice(0, 5).map(({ cells }) => shown.columns.map((_, at) => cells[at] ?? '')),
        }
      : null;

  // Beside tables with known headings, a sheet without any is notes or sums.
  const hasHeadings = parts.some((part) => part.basis === 'headings' && (isLedger(part) || isHoldings(part)));
  const ledgers = parts.filter((part) => isLedger(part) && (part.basis === 'headings' || !hasHeadings));
  // Beside stated values, quantities and prices alone are another view of the same positions.
  const isValued = parts.some((part) => isHoldings(part) && has(part, 'value'));
  const portfolios = parts.filter((part) => isHoldings(part) && (!isValued || has(part, 'value')));
  const used = new Set([...ledgers, ...portfolios]);
  for (const part of parts) {
    for (const { place, cells } of part.above) findings.skip(place, cells, 'It stands above the table.');
    if (used.has(part)) continue;
    for (const { place, cells } of part.body)
      findings.skip(place, cells, 'It is not in a table of transactions or positions.');
    if (
      isLedger(part) ||
      (part.basis === 'headings' && countOf(part.body, ({ cells }) => countOf(cells, Boolean) > 2) > 1)
    )
      findings.warn('One of the tables in this file was not read. See the skipped lines.');
  }
  if (ledgers.some(({ basis, isContested }) => basis === 'guessed' || isContested))
    findings.warn(GUESSED_COLUMNS);
  if (new Set(ledgers.map(({ signature }) => signature)).size > 1)
    findings.warn(
      'This file has several tables of transactions, and all were read. Check that none repeats another.',
    );
  // A summary above the table may have a header of its own.
  const blocks = toBlocks(ledgers, findings);
  for (const part of parts.filter((part) => !used.has(part)))
    blocks[0]?.around.push(
      ...[...part.above, { cells: part.header ?? [] }, ...part.body].slice(0, 100).map(({ cells }) => cells),
    );
  const accounts = joinHoldings(
    readRows(blocks, layoutOf(ledgers, options), findings),
    portfolios.flatMap((part) => readHoldings(part, part.roles, findings)),
  );
  const shape = shown?.header
    ? shown.signature.replace(/\d/g, '')
    : `${shown?.body[0]?.cells.length} ${main?.roles.indexOf('date')}`;
  return { format, layout: shape, table, accounts };
}
