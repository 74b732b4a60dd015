import type { CalendarDate } from '../../finance/dates';
import { parseAmount } from '../amounts';
import { currencyInHeading } from '../currencies';
import type { Findings } from '../draft';
import type { Block, Row } from '../rows/row';
import type { ColumnRole } from '../statement';
import { countOf, joinText, remembered } from '../text';
import { sideOfType, statusOf } from '../words/directions';
import { DATE_LABELS } from '../words/headers';
import { type Column, spellDate } from './columns';
import type { Table } from './find-tables';

const SINGLE_FIELDS = [
  'otherDate',
  'payee',
  'amount',
  'debit',
  'credit',
  'direction',
  'fee',
  'balance',
  'currency',
  'category',
  'bankId',
  'status',
  'account',
] as const;

/** Web pages call the newest days by name. */
function daysByName(today: CalendarDate | undefined): Map<string, CalendarDate> {
  if (!today) return new Map();
  const yesterday = new Date(Date.parse(today) - 86_400_000).toISOString().slice(0, 10);
  return new Map(
    ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl'].flatMap((language) => {
      const names = new Intl.RelativeTimeFormat(language, { numeric: 'auto' });
      return [
        [names.format(0, 'day'), today],
        [names.format(-1, 'day'), yesterday],
      ] as const;
    }),
  );
}

/** Sorts each line's cells by the role of their column. */
export function toBlock(
  { above, header, body }: Table,
  columns: Column[],
  roles: ColumnRole[],
  findings: Findings,
): Block {
  const withRole = (role: ColumnRole): number[] => roles.flatMap((given, at) => (given === role ? at : []));
  const unused = (label: Column['label']): number[] =>
    columns.flatMap((column) =>
      column.label === label && roles[column.index] === 'ignore' ? column.index : [],
    );
  const fields = [
    ...SINGLE_FIELDS.map((field) => [field, roles.indexOf(field)] as const),
    ['payer', unused('payer')[0] ?? -1] as const,
  ].filter(([, at]) => at >= 0);
  const [dateAt, texts] = [roles.indexOf('date'), [...withRole('symbol'), ...withRole('description')]];
  const moneyAt = (['amount', 'debit', 'credit', 'balance'] as const).flatMap(withRole);
  const spell =
    DATE_LABELS.includes(columns[dateAt]?.label ?? null) || findings.options.columns
      ? remembered(spellDate)
      : (cell: string): string => cell;
  // Some brokers put the row's whole story under "Action", and a placeholder under "Description".
  const story = columns[unused('type')[0] ?? -1];
  if (story?.cells.some((cell) => cell.length > 30)) texts.unshift(story.index);
  // Of "Asset type", "Type" and "Buy or sell", the one that tells the row's side counts.
  const typesAt = unused('type');
  const tellsSide = remembered((type) => sideOfType(type, 'investment'));
  const amountsAt = withRole('amount');
  const relativeDays = daysByName(findings.options.referenceDate);
  const width = header ? header.length : Infinity;
  const isOverfull = (cells: string[]): boolean => cells.length > width && cells.slice(width).some(Boolean);
  const isRagged = countOf(body, ({ cells }) => isOverfull(cells)) < body.length / 2;
  const title = above.at(-1)?.cells.filter(Boolean) ?? [];
  let isPending =
    title.length === 1 && (title[0] ?? '').length < 40 && statusOf(title[0] ?? '') === 'pending';
  const around = above.map(({ cells }) => cells);

  const rows = body.map(({ place, cells: printed }): Row => {
    let cells = printed;
    if (isRagged && isOverfull(cells)) {
      // An unquoted delimiter in the text pushes the amounts to the right.
      const [at = 0, extra] = [texts[0] ?? roles.indexOf('payee'), cells.length - width];
      const pieces = cells.slice(at, at + extra + 1);
      if (at >= 0 && !pieces.slice(1).some((piece) => parseAmount(piece)))
        cells = cells.toSpliced(at, extra + 1, pieces.join(', '));
      else findings.warn(`${place} has more cells than the header, so its amount may be wrong.`);
    }
    const row: Row = {
      place,
      cells: printed,
      date: spell(cells[dateAt] ?? ''),
      description: joinText(texts.map((at) => cells[at]?.replace(/^'(.*)'$|^no description$/i, '$1'))),
    };
    for (const [field, at] of fields) row[field] = cells[at] ?? '';
    if (typesAt.length > 0) {
      const types = typesAt.map((at) => cells[at] ?? '');
      row.type = (types.length > 1 && types.find(tellsSide)) || types[0];
    }
    for (const at of amountsAt.length > 1 ? amountsAt : []) {
      if (cells[at])
        [row.amount, row.currency] = [cells[at], currencyInHeading(header?.[at] ?? '') ?? row.currency];
    }
    if (relativeDays.size > 0) row.date = relativeDays.get(row.date.toLowerCase()) ?? row.date;
    if (row.otherDate) row.otherDate = spellDate(row.otherDate);
    if (!/^\d/.test(row.date) && !moneyAt.some((at) => parseAmount(cells[at] ?? ''))) {
      const [only, ...more] = cells.filter(Boolean);
      if (row.date || !row.description) around.push(cells);
      if (only && more.length === 0 && cells[0] && /^(pending|posted)( transactions)?$/i.test(only))
        isPending = statusOf(only) === 'pending';
    }
    if (isPending) row.status = 'pending';
    return row;
  });
  return { rows, around };
}
