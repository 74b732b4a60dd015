import { parseWrittenDate } from '../finance/written-dates';
import { decideDecimalMark, isNegative, negate, parseAmount, toDecimalText, withSide } from './amounts';
import { decideDateOrder } from './date-order';
import { type Draft, type DraftAccount, draftAccount, type Findings } from './draft';
import type { StatementTransaction } from './statement';
import { countOf, joinText, remembered } from './text';
import { askIfTurned } from './turned-signs';
import { usualSide } from './words/directions';
import { balanceNamedBy } from './words/summaries';
import { withYears } from './years';

export const isQif = (text: string): boolean =>
  /^\s*!(Type|Account|Option|Clear)/i.test(text) ||
  /^\s*D[\d ]{1,4}[-/.].{3,12}\n(?:[^\n]{0,200}\n){1,12}\^/.test(text);

interface QifRecord {
  place: string;
  lines: string[];
  account: DraftAccount;
}

const field = ({ lines }: Pick<QifRecord, 'lines'>, code: string): string =>
  lines
    .find((line) => line.startsWith(code))
    ?.slice(1)
    .trim() ?? '';

const KINDS = new Map<string, DraftAccount['kind']>([
  ['bank', 'bank'],
  ['cash', 'bank'],
  ['oth a', 'bank'],
  ['oth l', 'bank'],
  ['ccard', 'card'],
  ['invst', 'investment'],
]);
const LISTS = /^(cat|class|tag|memorized|security|prices|budget|invitem|template)/;

/** The records that are transactions. Lists of categories, securities and prices are passed over. */
function splitRecords(text: string): QifRecord[] {
  const records: QifRecord[] = [];
  let [section, name, start] = ['bank', '', 1];
  let account = draftAccount({});
  let lines: string[] = [];
  const endRecord = (): void => {
    if (section === 'account') name = field({ lines }, 'N');
    else if (lines.length > 0 && !LISTS.test(section))
      records.push({ place: `Line ${start}`, lines, account });
    lines = [];
  };
  for (const [at, line] of [
    ...text
      .replace(/^\^(?=D\d)/gm, '^\n')
      .split('\n')
      .map((line) => line.trim()),
    '^',
  ].entries()) {
    if (/^!(Type|Account)/i.test(line)) {
      section = line
        .replace(/^!(Type:?)?/i, '')
        .trim()
        .toLowerCase();
      const kind = KINDS.get(section) ?? 'bank';
      if (section !== 'account' && (account.name !== (name || null) || account.kind !== kind))
        account = draftAccount({ name: name || null, kind });
    } else if (line.startsWith('^')) {
      endRecord();
    } else if (line && !line.startsWith('!')) {
      // Where the closing caret is missing, a second date starts the next record.
      if (KINDS.has(section) && /^D ?\d/.test(line) && field({ lines }, 'D')) endRecord();
      if (lines.push(line) === 1) start = at + 1;
    }
  }
  return records;
}

// An investment record's amount has no sign: its action gives the side.
const CASH_OUT = /^(buy|reinv|miscexp|margint|cvrshrt)/i;
// Some programs sign these, and others do not.
const WITHDRAWAL = /^(xout|withdrw)/i;
const NO_CASH = /^(shrsin|shrsout|stksplit|reminder|grant|vest|expire)/i;
const TRADES = [
  [/^reinv/i, 'reinvest'],
  [/^(buy|cvrshrt)/i, 'buy'],
  [/^(sell|shtsell)/i, 'sell'],
] as const;

function splitsOf(
  { lines }: QifRecord,
  figure: (text: string) => string | null,
): StatementTransaction['splits'] {
  const splits: NonNullable<StatementTransaction['splits']> = [];
  let labels: { category?: string; memo?: string } = {};
  for (const line of lines) {
    if (line.startsWith('S')) labels = { category: line.slice(1) };
    else if (line.startsWith('E')) labels.memo = line.slice(1);
    else if (line.startsWith('$')) {
      splits.push({ ...labels, amount: figure(line.slice(1)) ?? '0' });
      labels = {};
    }
  }
  return splits;
}

/** Quicken writes 2005 as `' 5`, and some banks leave out the marks between day, month and year. */
function dateOf(record: QifRecord): string {
  const printed = field(record, 'D').replace(/' ?(\d)$/, "'0$1");
  return parseWrittenDate(printed) ? printed : printed.replace(/^(\d\d)(\d\d)(\d{4})$/, '$1/$2/$3');
}

/** The format says that money out is negative, but some cards export what they print. */
function mendCardSigns({ transactions }: DraftAccount, findings: Findings): void {
  const positives = transactions.filter(({ amount }) => !isNegative(amount));
  const purchases = positives.filter(({ description }) => usualSide(description, true) !== 'in');
  const negatives = countOf(
    transactions,
    ({ amount, description }) => isNegative(amount) && usualSide(description, true) !== 'in',
  );
  const [example] = purchases;
  if (!example || purchases.length < 2 + 2 * negatives || !askIfTurned(example, findings)) return;
  for (const row of transactions)
    for (const part of [row, ...(row.splits ?? [])]) part.amount = negate(part.amount);
}

export function readQif(text: string, findings: Findings): Draft {
  const records = splitRecords(text);
  const amountOf = (record: QifRecord): string => field(record, 'T') || field(record, 'U');
  const mark = decideDecimalMark(
    records.flatMap((record) => parseAmount(amountOf(record)) ?? []),
    null,
    findings,
  );
  const figure = (cell: string): string | null => {
    const amount = parseAmount(cell);
    return amount && toDecimalText(amount, mark);
  };
  const parseDate = remembered(parseWrittenDate);
  const written = records.map((record) => parseDate(dateOf(record)));
  const order = decideDateOrder(
    written.filter((date) => date !== null),
    { others: [], headings: '', currency: null },
    findings,
  );
  const dates = withYears(written, order, { dates: [], period: null }, findings);

  for (const [at, record] of records.entries()) {
    const { account, place, lines } = record;
    const [date, printed, payee] = [dates[at], figure(amountOf(record)), field(record, 'P')];
    const action = account.kind === 'investment' ? field(record, 'N') : '';
    if (NO_CASH.test(action) || (action && !amountOf(record)))
      findings.skip(place, lines, 'No cash entered or left the account.');
    else if (!date || !printed) findings.lose(place, lines, date ? 'amount' : 'date');
    else if (balanceNamedBy(payee) === 'opening' && account.transactions.length === 0) {
      account.opening = { amount: printed, date };
      account.name ??= /^\[(.+)]$/.exec(field(record, 'L'))?.[1] ?? null;
      findings.skip(place, lines, 'It states a balance.');
    } else {
      account.transactions.push({
        date,
        payee,
        amount: WITHDRAWAL.test(action)
          ? withSide(printed, 'out')
          : CASH_OUT.test(action)
            ? negate(printed)
            : printed,
        description:
          joinText([action, action && field(record, 'Y'), payee, field(record, 'M')]) || field(record, 'N'),
        category: field(record, 'L'),
        trade: TRADES.find(([pattern]) => pattern.test(action))?.[1],
        splits: splitsOf(record, figure),
      });
    }
  }
  const accounts = [...new Set(records.map(({ account }) => account))].filter(
    ({ transactions, opening }) => transactions.length > 0 || opening,
  );
  for (const account of accounts) if (account.kind === 'card') mendCardSigns(account, findings);
  return { format: 'qif', layout: accounts[0]?.kind ?? '', table: null, accounts };
}
