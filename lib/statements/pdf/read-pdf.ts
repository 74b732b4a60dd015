import type { PdfLine } from '../../documents/pdf-lines';
import { parseAmount } from '../amounts';
import { currencyInHeading } from '../currencies';
import { type Draft, type DraftAccount, Findings } from '../draft';
import { type Facts, readFacts } from '../facts';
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
import type { Reading } from './walk-table';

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

const LIKELIEST = {
  takesUndated: true,
  usesHeadings: true,
  endsAtClosing: false,
  takesInterest: false,
  totalsLead: false,
};
const OTHER_READINGS: Partial<Reading>[] = [
  { takesUndated: false },
  { usesHeadings: false },
  { takesUndated: false, usesHeadings: false },
  { endsAtClosing: true },
  { takesInterest: true },
  { totalsLead: true },
];

/** Tries each way to read the lines, likeliest first, until the balances confirm one. */
function readLedger(
  sections: Section[],
  layout: Layout,
  { options }: Findings,
): { own: Findings; accounts: DraftAccount[] } {
  const hasRunningBalance = sections.some(
    ({ header }) => header?.kind === 'ledger' && header.columns.some(({ label }) => label === 'balance'),
  );
  const attempt = (change: Partial<Reading>): ReturnType<typeof readLedger> => {
    const own = new Findings(options);
    const reading = { ...LIKELIEST, isCard: layout.kind === 'card', ...change };
    const collector = new Collector(reading, hasRunningBalance, own);
    for (const section of sections) collector.add(section);
    for (const block of collector.blocks) dropEchoes(block, collector.echoes, own);
    return { own, accounts: readRows(collector.blocks, layout, own) };
  };
  const count = (accounts: DraftAccount[], status: BalanceCheck['status']): number =>
    countOf(accounts, (account) => checkBalances(account).status === status);
  let best = attempt({});
  for (const change of OTHER_READINGS) {
    if (count(best.accounts, 'mismatch') === 0) break;
    const other = attempt(change);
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

function layoutOf(sections: Section[], facts: Facts, areSidesGuessed: boolean): Layout {
  const columns = sections.flatMap(({ header }) => (header?.kind === 'ledger' ? header.columns : []));
  return {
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
}

type SectionsRead = ReturnType<typeof readLedger> & { sections: Section[] };

/** Reads by where the amounts stand, for a file whose headings are missing or misleading. */
function readWithoutHeaders(pages: PdfLine[][], facts: Facts, findings: Findings): SectionsRead | null {
  const lines = pages.flatMap((page, index) => page.map((line) => ({ ...line, page: index + 1 })));
  const inferred = inferHeader(lines, facts.balances.length > 0 ? 1 : 3);
  const hasBalance =
    facts.balances.length > 0 || inferred?.header.columns.some(({ label }) => label === 'balance');
  if (!inferred || !(hasBalance || facts.isCard || facts.number)) return null;
  const sections = [{ header: inferred.header, lines }];
  return { sections, ...readLedger(sections, layoutOf(sections, facts, inferred.areSidesGuessed), findings) };
}

const hasRows = ({ accounts }: SectionsRead): boolean =>
  accounts.some(({ transactions, pending }) => transactions.length + pending.length > 0);
const isConfirmed = (read: SectionsRead): boolean =>
  hasRows(read) && read.accounts.every((account) => checkBalances(account).status === 'matches');

function readBest(pages: PdfLine[][], facts: Facts, findings: Findings): SectionsRead | null {
  const sections = splitSections(pages);
  if (!sections.some(({ header }) => header && header.kind !== 'other'))
    return readWithoutHeaders(pages, facts, findings);
  const headed = { sections, ...readLedger(sections, layoutOf(sections, facts, false), findings) };
  const isSound =
    hasRows(headed) && headed.accounts.every((account) => checkBalances(account).status !== 'mismatch');
  if (isSound || sections.some(({ header }) => header?.kind === 'holdings')) return headed;
  const plain = readWithoutHeaders(pages, facts, findings);
  return plain && (isConfirmed(plain) || (!hasRows(headed) && hasRows(plain))) ? plain : headed;
}

export function readPdfStatement(
  pages: PdfLine[][],
  format: Draft['format'],
  findings: Findings,
): Draft | null {
  const text = pages.flat().map((line) => line.phrases.map((phrase) => phrase.text));
  const facts = readFacts(text);
  const isBill = text
    .slice(0, 8)
    .some((cells) => cells.some((cell) => cell.length < 40 && BILL.test(wordsOf(cell))));
  if (isBill && !facts.balances.some(({ kind }) => kind === 'opening')) return null;
  const best = readBest(pages, facts, findings);
  if (!best) return null;
  const { sections } = best;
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
