import * as z from 'zod';
import { calendarDateSchema, localDate } from '../../finance/dates';
import { currencySchema, decimalSchema, toDecimal } from '../../finance/money';
import { worthNow } from '../../investments/valuation';
import { CARD_PAYMENT, listCategories } from '../../ledger/categories';
import { type Coverage, gapsIn, type Period, readCoverage } from '../../ledger/coverage';
import { DIMENSIONS } from '../../ledger/groups';
import { openLedger, readLines } from '../../ledger/lines';
import { consistently, type Database } from '../../store/database';
import { InputError } from '../../store/input-error';
import { refTo } from '../../store/records/common';
import { flowSchema, type LedgerFilter } from '../../store/records/transaction';
import { groupSection, overallTotals, rowSection } from '../ledger/report';
import type { Mask } from '../masking';
import { tagged } from '../prompts/markup';
import { readTool, type ToolContext, type ToolOutput } from './tool';

const MOST_PERIODS = 6;

const inputSchema = z.strictObject({
  from: calendarDateSchema.nullish(),
  to: calendarDateSchema.nullish().describe('Inclusive.'),
  accounts: z.array(z.string()).nullish().describe('Names.'),
  categories: z
    .array(z.string())
    .nullish()
    .describe('Such as Groceries, Eating out, Transport. A wrong name returns the list.'),
  search: z
    .string()
    .nullish()
    .describe('For a merchant. Every word must be in the row, so make one call for each alternative.'),
  flow: flowSchema.nullish().describe('Only lines that count as this.'),
  currency: currencySchema.nullish(),
  atLeast: decimalSchema.nullish().describe('Bounds on the amount without its sign.'),
  atMost: decimalSchema.nullish(),
  groupBy: z
    .array(z.enum(DIMENSIONS))
    .max(2)
    .nullish()
    .describe('Totals for each group, in place of the rows.'),
  order: z.enum(['newest', 'largest']).nullish().describe('Which rows to list.'),
  limit: z
    .int()
    .min(1)
    .max(120)
    .nullish()
    .describe('How many rows (20) or groups (36) to return. Totals always cover all.'),
});

function idsNamed(
  wanted: string[] | null | undefined,
  known: Array<{ id: string; name: string }>,
  what: string,
  mask: Mask,
): string[] | undefined {
  if (!wanted?.length) return undefined;
  return wanted.flatMap((text) => {
    const sought = text.trim().toLowerCase();
    const exact = known.filter(({ id, name }) =>
      [id, name.toLowerCase(), mask(name).toLowerCase()].includes(sought),
    );
    const found = exact.length > 0 ? exact : known.filter(({ name }) => name.toLowerCase().includes(sought));
    if (found.length === 0)
      throw new InputError(
        `No ${what} is named ${text}. There are: ${known.map(({ name }) => name).join(', ')}.`,
      );
    return found.map(({ id }) => id);
  });
}

function spans(periods: Period[]): string {
  const shown = periods
    .slice(-MOST_PERIODS)
    .map(({ from, to }) => `${from} to ${to}`)
    .join(', ');
  return periods.length > MOST_PERIODS
    ? `${shown} and ${periods.length - MOST_PERIODS} earlier spans`
    : shown;
}

async function describeCoverage(
  db: Database,
  { account, periods }: Coverage,
  filter: LedgerFilter,
): Promise<string> {
  const standing = await worthNow(db, account);
  const balance = standing
    ? `balance ${toDecimal(standing.amount, account.currency)} ${account.currency} as of ${standing.asOf}`
    : 'balance unknown';
  const head = `${account.name} (${account.kind}${account.closed ? ', closed' : ''}; ${balance})`;
  if (!periods[0]) return `${head}: no statement of transactions, so only what was entered by hand.`;
  const gaps = gapsIn(periods, { from: filter.from ?? periods[0].from, to: filter.to ?? localDate() });
  return `${head}: statements cover ${spans(periods)}.${gaps.length > 0 ? ` NO DATA for ${spans(gaps)}.` : ''}`;
}

async function query(input: z.infer<typeof inputSchema>, { db, mask }: ToolContext): Promise<ToolOutput> {
  const [coverage, categories, ledger] = await Promise.all([
    readCoverage(db),
    listCategories(db),
    openLedger(db),
  ]);
  if (coverage.length === 0)
    return {
      label: 'Found no accounts yet',
      text: 'The ledger is empty, so spending is unknown, not zero. The user can import a statement in Money, or from a file attached here.',
    };
  if (input.from && input.to && input.from > input.to) throw new InputError('from must not be after to.');
  const accounts = coverage.map(({ account }) => account);
  const filter: LedgerFilter = {
    from: input.from ?? undefined,
    to: input.to ?? undefined,
    accountIds: idsNamed(input.accounts, accounts, 'account', mask),
    categoryIds: idsNamed(input.categories, categories, 'category', mask),
    text: input.search ?? undefined,
    flows: input.flow ? [input.flow] : undefined,
    currency: input.currency ?? undefined,
    atLeast: input.atLeast?.replace('-', ''),
    atMost: input.atMost?.replace('-', ''),
  };
  const covered = coverage.filter(({ account }) => filter.accountIds?.includes(account.id) ?? true);
  const [coverageLines, lines] = await Promise.all([
    Promise.all(covered.map((one) => describeCoverage(db, one, filter))),
    readLines(db, filter, ledger),
  ]);
  const dimensions = [...new Set(input.groupBy)];
  const names = new Map([...accounts, ...categories].map(({ id, name }) => [id, name]));
  const report = { filter, lines, names, limit: input.limit ?? (dimensions.length > 0 ? 36 : 20) };
  const { text, view, refs } =
    dimensions.length > 0
      ? groupSection(report, dimensions)
      : rowSection(report, input.order ?? 'newest', mask);
  const totals = overallTotals(report);
  const uncounted = lines.filter(({ flow }) => flow !== 'spending' && flow !== 'income').length;
  const body = [
    `${lines.length} lines match${uncounted > 0 ? `, of which ${uncounted} are transfers, trades or pending` : ''}.`,
    ...totals.map(({ label, amount, currency }) => `${label}: ${amount} ${currency}`),
    ...(lines.some(({ categoryId }) => categoryId === CARD_PAYMENT)
      ? ['Spending includes payments to a card whose purchases were not imported.']
      : []),
    ...(lines.length > 0 ? text : []),
    'Coverage:',
    ...coverageLines,
  ];
  const single = lines.length === 1 ? lines.map(({ row }) => refTo('transactions', row.id)) : [];
  return {
    label: `Looked through ${lines.length.toLocaleString()} ${lines.length === 1 ? 'transaction' : 'transactions'}`,
    text: tagged('document', body.join('\n'), { title: 'Ledger' }),
    view: { ...view, totals: [...totals, ...(view.totals ?? [])] },
    refs: [...new Set([...refs, ...single, ...covered.map(({ account }) => refTo('accounts', account.id))])],
    outsideText: true,
  };
}

export const queryTransactions = readTool({
  name: 'query_transactions',
  description:
    "Filter, group and total the user's imported transactions. Use it for every figure about what they spent or received, and never add rows up yourself. Without dates it covers all time. Transfers, card payments, trades and pending rows are neither spending nor income, and refunds reduce spending. The result gives each account's balance and the dates that it covers: where there is no data, say so rather than report no spending.",
  input: inputSchema,
  label: 'Looking through your transactions',
  run: (input, context) => consistently(context.db, () => query(input, context)),
});
