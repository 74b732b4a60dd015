import { findWrittenDates } from '../../finance/written-dates';
import { isZero, negate, parseAmount, sum } from '../amounts';
import { type DraftAccount, Findings } from '../draft';
import { accountNumberIn, balancesIn, readFacts } from '../facts';
import { checkBalances } from '../finish';
import { readRows } from '../rows/read-rows';
import type { Block, Layout, Row } from '../rows/row';
import type { ReadOptions } from '../statement';
import { countOf } from '../text';
import { mentionsBalance } from '../words/summaries';
import { Collector } from './collect';
import { cellsOf } from './phrases';
import type { Section } from './sections';
import type { Choices } from './walk';

/** One way to read a PDF's tables, and what it would tell the user. */
export interface Attempt {
  sections: Section[];
  accounts: DraftAccount[];
  findings: Findings;
}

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

/** A statement gives its date once, at the top. Later accounts would take their year from the small print. */
function shareDate([first, ...others]: Block[]): void {
  if (others.length === 0) return;
  const dated = first?.around.find(
    (cells) => findWrittenDates(cells.join(' ')).length > 0 && balancesIn(cells).length === 0,
  );
  for (const { around } of others)
    if (dated && !readFacts(around).period) around.unshift(dated.filter((cell) => !accountNumberIn([cell])));
}

/** A last row that equals the opening balance and all the others is the closing balance, whatever its words. */
function takeClosingRow(account: DraftAccount, findings: Findings): void {
  const { opening, transactions } = account;
  const [last, others] = [transactions.at(-1), transactions.slice(0, -1)];
  if (!opening || !last || others.length < 2 || checkBalances(account).status === 'matches') return;
  if (!isZero(sum([opening.amount, ...others.map(({ amount }) => amount), negate(last.amount)]))) return;
  Object.assign(account, { transactions: others, closing: { amount: last.amount, date: last.date } });
  findings.skip('The last row', [last.date, last.description, last.amount], 'It states a balance.');
}

const LIKELIEST: Omit<Choices, 'isCard'> = {
  takesUndated: true,
  sidesFrom: 'titles',
  endsAtClosing: false,
  takesInterest: false,
};
const OTHER_CHOICES: Partial<Choices>[] = [
  { takesUndated: false },
  { sidesFrom: 'rows' },
  { takesUndated: false, sidesFrom: 'rows' },
  { endsAtClosing: true },
  { takesInterest: true },
  { sidesFrom: 'totals' },
  { sidesFrom: 'words' },
  { takesUndated: false, sidesFrom: 'words' },
];

const matchesIn = ({ accounts }: Attempt): number =>
  countOf(accounts, (account) => checkBalances(account).status === 'matches');

export const hasRows = ({ accounts }: Attempt): boolean =>
  accounts.some(({ transactions, pending }) => transactions.length + pending.length > 0);

export const isConfirmed = (attempt: Attempt): boolean =>
  hasRows(attempt) && matchesIn(attempt) === attempt.accounts.length;

/** Tries each way to read the lines, likeliest first, until the balances confirm one. */
export function readSections(sections: Section[], layout: Layout, options: ReadOptions): Attempt {
  const hasRunningBalance = sections.some(
    ({ header }) => header?.kind === 'ledger' && header.columns.some(({ label }) => label === 'balance'),
  );
  const attempt = (change: Partial<Choices>): Attempt => {
    const findings = new Findings(options);
    const choices = { ...LIKELIEST, isCard: layout.kind === 'card', ...change };
    const collector = new Collector(choices, hasRunningBalance, findings);
    for (const section of sections) collector.add(section);
    for (const block of collector.blocks) dropEchoes(block, collector.echoes, findings);
    shareDate(collector.blocks);
    const accounts = readRows(collector.blocks, layout, findings);
    for (const account of accounts) takeClosingRow(account, findings);
    return { sections, accounts, findings };
  };
  let best = attempt({});
  const couldBeConfirmed =
    hasRunningBalance ||
    best.accounts.some(({ opening }) => opening) ||
    sections.some(({ lines }) => lines.some((line) => cellsOf(line).some(mentionsBalance)));
  for (const change of couldBeConfirmed ? OTHER_CHOICES : []) {
    if (matchesIn(best) === best.accounts.length && best.findings.warnings.size === 0) break;
    const other = attempt(change);
    const gain = matchesIn(other) - matchesIn(best);
    const isCleaner =
      gain === 0 && isConfirmed(other) && other.findings.warnings.size < best.findings.warnings.size;
    if (hasRows(other) && (gain > 0 || isCleaner)) best = other;
  }
  return best;
}
