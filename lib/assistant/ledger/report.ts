import { formatDate } from '../../finance/dates';
import { formatMoney, toDecimal } from '../../finance/money';
import { type Dimension, KEY_OF, keyMakerFor, narrowed } from '../../ledger/groups';
import type { Line } from '../../ledger/lines';
import { type Total, totalsBy } from '../../ledger/totals';
import { type Ref, refTo } from '../../store/records/common';
import type { LedgerTotal, ToolView } from '../../store/records/message';
import type { Flow, LedgerFilter } from '../../store/records/transaction';

type LedgerView = Extract<ToolView, { type: 'table' | 'chart' }>;

export interface Report {
  filter: LedgerFilter;
  lines: Line[];
  /** Of accounts and categories, by id. */
  names: Map<string, string>;
  limit: number;
}

export interface Section {
  text: string[];
  view: LedgerView;
  refs: Ref[];
}

interface Measure {
  name: string;
  of: (total: Total) => number;
  flows: Flow[];
}

const SPENDING: Measure = { name: 'Spending', of: ({ spending }) => spending, flows: ['spending'] };
const INCOME: Measure = { name: 'Income', of: ({ income }) => income, flows: ['income'] };
const MOST_DESCRIPTION = 120;

function measuresOf({ filter, lines }: Report): Measure[] {
  const [only] = filter.flows ?? [];
  if (only === 'transfer' || only === 'trade')
    return [{ name: 'Net amount', of: ({ sum }) => sum, flows: [only] }];
  const present = [INCOME, SPENDING].filter(({ flows: [own] }) => lines.some(({ flow }) => flow === own));
  return present.length > 0 ? present : [only === 'income' ? INCOME : SPENDING];
}

function figure(total: Total, measure: Measure, label: string, filter: LedgerFilter): LedgerTotal {
  const { currency } = total;
  return {
    label,
    amount: toDecimal(measure.of(total), currency),
    currency,
    filter: { ...filter, currency, flows: measure.flows },
  };
}

export function overallTotals(report: Report): LedgerTotal[] {
  const measures = measuresOf(report);
  const net: Measure = {
    name: 'Income less spending',
    of: ({ income, spending }) => income - spending,
    flows: ['spending', 'income'],
  };
  return totalsBy(report.lines).flatMap((total) =>
    [...measures, ...(measures.length > 1 ? [net] : [])].map((measure) =>
      figure(total, measure, measure.name, report.filter),
    ),
  );
}

/** The largest first, and equals as they came. Sorting all would take longer than totalling them. */
function largest<T>(items: T[], count: number, sizeOf: (item: T) => number): T[] {
  const kept: Array<{ item: T; size: number }> = [];
  for (const item of items) {
    const size = sizeOf(item);
    if (size <= (kept[count - 1]?.size ?? -1)) continue;
    kept.splice(kept.findLastIndex((other) => other.size >= size) + 1, 0, { item, size });
    kept.length = Math.min(kept.length, count);
  }
  return kept.map(({ item }) => item);
}

function nameOf({ names }: Report, dimension: Dimension, line: Line): string {
  const key = KEY_OF[dimension](line);
  return dimension === 'payee' ? line.row.payee || 'No payee' : (names.get(key) ?? key);
}

export function groupSection(report: Report, dimensions: Dimension[]): Section {
  const measures = measuresOf(report);
  const flows = measures.flatMap((measure) => measure.flows);
  const all = totalsBy(
    report.lines.filter(({ flow }) => flows.includes(flow)),
    ...dimensions.map(keyMakerFor),
  );
  const isTime = dimensions.every((one) => one === 'month' || one === 'year');
  const size = (total: Total): number => {
    let sum = 0;
    for (const { of } of measures) sum += Math.abs(of(total));
    return sum;
  };
  const groups = isTime ? all.slice(-report.limit) : largest(all, report.limit, size);
  const namesOf = ({ first }: Total): string[] => dimensions.map((one) => nameOf(report, one, first));
  const totals = groups.flatMap((total, at) => {
    const filter = dimensions.reduce((sofar, one) => narrowed(sofar, one, total.first), report.filter);
    return measures.map((measure) => ({
      ...figure(total, measure, `${measure.name}: ${namesOf(total).join(', ')}`, filter),
      at,
    }));
  });
  const valuesOf = (total: Total): string[] => measures.map(({ of }) => toDecimal(of(total), total.currency));
  const series = measures.map(({ name }) => name);
  const currency = groups[0]?.currency ?? null;
  const label = (total: Total): string =>
    dimensions.join() === 'month'
      ? formatDate(total.first.date, { month: 'short', year: 'numeric' })
      : namesOf(total).join(', ');
  const isDrawable =
    groups.length > 1 &&
    groups.every((total) => total.currency === currency) &&
    (isTime || measures.length === 1);
  const view: LedgerView = isDrawable
    ? {
        type: 'chart',
        kind: isTime ? 'bar' : 'ranked',
        title: `${series.length > 1 ? 'Cash flow' : series[0]} by ${dimensions.join(' and ')}`,
        currency,
        series,
        totals,
        points: groups.map((total) => ({ label: label(total), values: valuesOf(total) })),
      }
    : {
        type: 'table',
        columns: ['Group', ...series],
        totals,
        rows: groups.map((total) => [
          label(total),
          ...measures.map(({ of }) => formatMoney(of(total), total.currency)),
        ]),
      };
  return {
    text: [
      groups.length < all.length
        ? `The ${isTime ? 'latest' : 'largest'} ${groups.length} of ${all.length} groups:`
        : `All ${all.length} groups:`,
      [...dimensions, ...series, 'lines'].join(' | '),
      ...groups.map((total) =>
        [
          ...namesOf(total),
          ...valuesOf(total).map((value) => `${value} ${total.currency}`),
          total.count,
        ].join(' | '),
      ),
    ],
    view,
    // A payee's name, or a total of one line, is a copy of a row.
    refs: groups
      .filter(({ count }) => count === 1 || dimensions.includes('payee'))
      .map(({ first }) => refTo('transactions', first.row.id)),
  };
}

export function rowSection(
  { lines, names, limit }: Report,
  order: 'newest' | 'largest',
  mask: (text: string) => string,
): Section {
  const shown =
    order === 'largest'
      ? largest(lines, limit, ({ amount }) => Math.abs(amount))
      : lines.slice(-limit).reverse();
  const describe = ({ row, date, amount, currency, categoryId, flow }: Line): string =>
    [
      date,
      `${toDecimal(amount, currency)} ${currency}`,
      row.payee,
      names.get(categoryId),
      flow,
      names.get(row.accountId),
      mask(`${row.description} ${row.note ?? ''}`)
        .replace(/\s+/g, ' ')
        .trim()
        .slice(0, MOST_DESCRIPTION),
    ].join(' | ');
  const totals = shown.map(({ row, date, amount, currency }, at) => ({
    label: `${row.payee}, ${formatDate(date)}`,
    amount: toDecimal(amount, currency),
    currency,
    filter: { from: date, to: date, ids: [row.id] },
    at,
  }));
  return {
    text: [
      `The ${order} ${shown.length} of ${lines.length} lines. Money out is negative:`,
      'date | amount | payee | category | counts as | account | description',
      ...shown.map(describe),
    ],
    view: {
      type: 'table',
      columns: ['Date', 'Payee', 'Amount'],
      totals,
      rows: shown.map(({ date, row, amount, currency }) => [
        formatDate(date),
        row.payee,
        formatMoney(amount, currency),
      ]),
    },
    refs: shown.map(({ row }) => refTo('transactions', row.id)),
  };
}
