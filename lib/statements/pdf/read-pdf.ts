import type { PdfLine } from '../../documents/pdf-lines';
import { parseAmount } from '../amounts';
import { currencyInHeading } from '../currencies';
import { type Draft, type DraftAccount, Findings } from '../draft';
import { readFacts } from '../facts';
import { checkBalances } from '../finish';
import { readRows } from '../rows/read-rows';
import type { Block, Layout, Row } from '../rows/row';
import type { BalanceCheck } from '../statement';
import { describeColumns } from '../table/columns';
import { joinHoldings, readHoldings } from '../table/holdings';
import { detectRoles } from '../table/roles';
import { countOf } from '../text';
import { MONEY_LABELS } from '../words/headers';
import { anyOf, wordsOf } from '../words/pattern';
import { Collector } from './collect';
import { overlap, withWholeAmounts } from './phrases';
import { inferHeader, type Section, splitSections } from './sections';

const BILL = anyOf(
  'invoice, receipt, payslip, pay stub, rechnung, facture, factura, fattura, factuur, faktura',
);

/** Drops each row of a side table that the main table already has. */
function dropEchoes(block: Block, echoes: Set<Row>, findings: Findings): void {
  const keyOf = (row: Row): string =>
    `${row.date.replace(/\b0/g, '')} ${parseAmount(row.amount || row.debit || row.credit || '')?.digits}`;
  const main = Map.groupBy(
    block.rows.filter((row) => !echoes.has(row)),
    keyOf,
  );
  block.rows = block.rows.filter((row) => {
    const isRepeat = echoes.has(row) && main.get(keyOf(row))?.pop();
    if (isRepeat) findings.skip(row.place, row.cells, 'It repeats a row of the main table.');
    return !isRepeat;
  });
}

/** Tries each way to read the lines, likeliest first, until the balances confirm one. */
function readLedger(
  sections: Section[],
  layout: Layout,
  { options }: Findings,
): { own: Findings; accounts: DraftAccount[] } {
  const attempt = (takesUndated: boolean, usesHeadings: boolean): ReturnType<typeof readLedger> => {
    const own = new Findings(options);
    const collector = new Collector({ isCard: layout.kind === 'card', takesUndated, usesHeadings }, own);
    for (const section of sections) collector.add(section);
    for (const block of collector.blocks) dropEchoes(block, collector.echoes, own);
    return { own, accounts: readRows(collector.blocks, layout, own) };
  };
  const count = (accounts: DraftAccount[], status: BalanceCheck['status']): number =>
    countOf(accounts, (account) => checkBalances(account).status === status);
  let best = attempt(true, true);
  for (const [takesUndated, usesHeadings] of [
    [false, true],
    [true, false],
    [false, false],
  ] as const) {
    if (count(best.accounts, 'mismatch') === 0) break;
    const other = attempt(takesUndated, usesHeadings);
    if (count(other.accounts, 'matches') > count(best.accounts, 'matches')) best = other;
  }
  return best;
}

function readPositions({ header, lines }: Section, above: string[][], findings: Findings): DraftAccount[] {
  const columns = header?.columns ?? [];
  const body = lines.map((line) => {
    const cells = columns.map(() => '');
    for (const phrase of withWholeAmounts(line)) {
      const overlaps = columns.map((column) => overlap(column, phrase));
      const at = overlaps.indexOf(Math.max(...overlaps));
      cells[at] = `${cells[at]} ${phrase.text}`.trim();
    }
    return { place: `Page ${line.page}`, cells };
  });
  const headings = columns.map(({ text }) => text);
  const { roles } = detectRoles(
    describeColumns(
      headings,
      body.map(({ cells }) => cells),
    ),
  );
  // Past the last line with a quantity and the total after it, the page is about other things.
  const end = body.findLastIndex(
    ({ cells }) =>
      parseAmount(cells[roles.indexOf('quantity')] ?? '') && parseAmount(cells[roles.indexOf('value')] ?? ''),
  );
  return readHoldings(
    { above: above.map((cells) => ({ place: '', cells })), header: headings, body: body.slice(0, end + 3) },
    roles,
    findings,
  );
}

export function readPdfStatement(
  pages: PdfLine[][],
  format: Draft['format'],
  findings: Findings,
): Draft | null {
  let sections = splitSections(pages);
  const text = pages.flat().map((line) => line.phrases.map((phrase) => phrase.text));
  const facts = readFacts(text);
  const isBill = text
    .slice(0, 8)
    .some((cells) => cells.some((cell) => cell.length < 40 && BILL.test(wordsOf(cell))));
  if (isBill && !facts.balances.some(({ kind }) => kind === 'opening')) return null;
  let areSidesGuessed = false;
  if (!sections.some(({ header }) => header && header.kind !== 'other')) {
    const lines = sections.flatMap((section) => section.lines);
    const inferred = inferHeader(lines);
    const hasBalance =
      facts.balances.length > 0 || inferred?.header.columns.some(({ label }) => label === 'balance');
    if (!inferred || !(hasBalance || facts.isCard || facts.number)) return null;
    sections = [{ header: inferred.header, lines }];
    areSidesGuessed = inferred.areSidesGuessed;
  }
  const columns = sections.flatMap(({ header }) => (header?.kind === 'ledger' ? header.columns : []));
  const layout: Layout = {
    headings: columns
      .slice(0, 12)
      .map((column) => column.text)
      .join(' '),
    currency:
      columns
        .map((column) => (MONEY_LABELS.includes(column.label) ? currencyInHeading(column.text) : null))
        .find(Boolean) ?? null,
    kind: columns.some(({ label }) => label === 'quantity') ? 'investment' : facts.isCard ? 'card' : 'bank',
    areSidesGuessed,
  };

  const best = readLedger(sections, layout, findings);
  findings.absorb(best.own);
  const portfolios = sections.flatMap((section) =>
    section.header?.kind === 'holdings' ? readPositions(section, text.slice(0, 40), findings) : [],
  );
  if (
    portfolios.length > 0 ||
    best.accounts.some((account) => checkBalances(account).status === 'unchecked')
  ) {
    findings.warn(
      'No opening and closing balance confirm what was read. Compare the rows with the statement.',
    );
  }
  const [first] = sections.flatMap(({ header }) =>
    header && header.kind !== 'other' ? [header.columns] : [],
  );
  const shape = first?.map((column) => wordsOf(column.text) || column.label).join('|') ?? '';
  return { format, layout: shape, table: null, accounts: joinHoldings(best.accounts, portfolios) };
}
