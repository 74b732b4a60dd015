import type { PdfLine } from '../../documents/pdf-lines';
import { currencyInHeading } from '../currencies';
import type { Draft, Findings } from '../draft';
import { type Facts, readFacts } from '../facts';
import { checkBalances } from '../finish';
import type { Layout } from '../rows/row';
import type { ReadOptions } from '../statement';
import { joinHoldings } from '../table/holdings';
import { MONEY_LABELS } from '../words/headers';
import { anyOf, asPhrase } from '../words/pattern';
import { cleanPages } from './clean';
import { inferHeader, tableStart, withLeadingDates } from './infer-header';
import { cellsOf, hasCents } from './phrases';
import { readPositions } from './positions';
import { type Attempt, hasRows, isConfirmed, readSections } from './readings';
import { type Section, splitSections } from './sections';
import { withPlainDates } from './short-dates';
import { unfoldColumns } from './unfold';

const BILL = anyOf(
  'invoice, receipt, your * bill$, payslip, pay stub, rechnung, facture, factura, fattura, factuur, faktura',
);

/** A bill says so in its title. A statement's rows may name one too, beside their amounts, and so may its header. */
function isBill(text: string[][], { balances, isCard }: Facts): boolean {
  const isTitled = text
    .slice(0, 8)
    .some(
      (cells) =>
        cells.length < 5 &&
        !cells.some(hasCents) &&
        cells.some((cell) => cell.length < 40 && BILL.test(asPhrase(cell))),
    );
  return isTitled && !isCard && !balances.some(({ kind }) => kind === 'opening');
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

/** Reads by where the amounts stand, for a file whose headings are missing or misleading. */
function readWithoutHeaders(pages: PdfLine[][], facts: Facts, options: ReadOptions): Attempt | null {
  const lines = withLeadingDates(
    pages.flatMap((page, index) => page.map((line) => ({ ...line, page: index + 1 }))),
  );
  const inferred = inferHeader(lines, facts.balances.length > 0 ? 1 : 3);
  const hasBalance =
    facts.balances.length > 0 || inferred?.header.columns.some(({ label }) => label === 'balance');
  if (!inferred || !(hasBalance || facts.isCard || facts.number)) return null;
  const start = tableStart(lines);
  const sections = [
    { header: null, lines: lines.slice(0, start) },
    { header: inferred.header, lines: lines.slice(start) },
  ];
  return readSections(sections, layoutOf(sections, facts, inferred.areSidesGuessed), options);
}

const isSound = (attempt: Attempt): boolean =>
  hasRows(attempt) && attempt.accounts.every((account) => checkBalances(account).status !== 'mismatch');

const MOST_LINES_TRIED = 5_000;

/** A list of rewards, plans or loans may look like transactions, and the balances hold only without it. */
function withoutStrayTable(sections: Section[], facts: Facts, options: ReadOptions): Attempt | null {
  const tables = sections.filter(({ header }) => header?.kind === 'ledger');
  const lines = sections.flatMap((section) => section.lines);
  if (tables.length < 2 || tables.length * lines.length > MOST_LINES_TRIED) return null;
  for (const stray of tables.filter(
    ({ header }) => !header?.columns.some(({ label }) => label === 'balance'),
  )) {
    const others = sections.map((section) => (section === stray ? { ...section, header: null } : section));
    const attempt = readSections(others, layoutOf(others, facts, false), options);
    if (!isConfirmed(attempt)) continue;
    for (const line of stray.lines.filter((line) => cellsOf(line).some(hasCents)))
      attempt.findings.skip(`Page ${line.page}`, cellsOf(line), 'The balances hold without its table.');
    attempt.findings.warn('One table was left out, as the balances hold without it. See the skipped lines.');
    return attempt;
  }
  return null;
}

function readPages(pages: PdfLine[][], facts: Facts, options: ReadOptions): Attempt | null {
  const sections = splitSections(pages).map((section) => withPlainDates(section, facts));
  if (!sections.some(({ header }) => header && header.kind !== 'other'))
    return readWithoutHeaders(pages, facts, options);
  const headed = readSections(sections, layoutOf(sections, facts, false), options);
  if (isSound(headed) || sections.some(({ header }) => header?.kind === 'holdings')) return headed;
  const plain = readWithoutHeaders(pages, facts, options);
  if (plain && (isConfirmed(plain) || (!hasRows(headed) && hasRows(plain)))) return plain;
  return withoutStrayTable(sections, facts, options) ?? headed;
}

function readBest(pages: PdfLine[][], facts: Facts, options: ReadOptions): Attempt | null {
  const asPrinted = readPages(pages, facts, options);
  if (asPrinted && isConfirmed(asPrinted)) return asPrinted;
  const unfolded = pages.map(unfoldColumns);
  const inColumns = unfolded.some((page, at) => page !== pages[at]) && readPages(unfolded, facts, options);
  return inColumns && isConfirmed(inColumns) ? inColumns : asPrinted;
}

export function readPdfStatement(
  printed: PdfLine[][],
  format: Draft['format'],
  findings: Findings,
): Draft | null {
  const pages = cleanPages(printed);
  const text = pages.flat().map(cellsOf);
  const facts = readFacts(text);
  const best = isBill(text, facts) ? null : readBest(pages, facts, findings.options);
  if (!best) return null;
  const { sections } = best;
  findings.absorb(best.findings);
  const portfolios = readPositions(sections, text.slice(0, 40), findings);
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
  const shape = first?.map((column) => asPhrase(column.text) || column.label).join('|') ?? '';
  return { format, layout: shape, table: null, accounts: joinHoldings(best.accounts, portfolios) };
}
