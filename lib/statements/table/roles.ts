import { currencyInHeading } from '../currencies';
import type { ColumnRole } from '../statement';
import { bestOf, countOf } from '../text';
import { directionOf, tradeOf } from '../words/directions';
import { DATE_LABELS, type Label } from '../words/headers';
import type { Column } from './columns';
import { isHoldingsHeader } from './find-tables';
import { findMoneyColumns, type MoneyColumns } from './money-columns';

export interface Roles {
  roles: ColumnRole[];
  basis: MoneyColumns['basis'];
  areSidesGuessed: boolean;
  isContested?: boolean;
}

class Assignment {
  readonly roles: ColumnRole[];

  constructor(private readonly columns: Column[]) {
    this.roles = columns.map(() => 'ignore');
  }

  give(role: ColumnRole, ...columns: (Column | undefined)[]): void {
    for (const column of columns) if (column) this.roles[column.index] = role;
  }

  /** The columns that have no role yet, with any of these labels if some are given. */
  free(...labels: (Label | null)[]): Column[] {
    const free = this.columns.filter(({ index }) => this.roles[index] === 'ignore');
    return labels.length > 0
      ? labels.flatMap((label) => free.filter((column) => column.label === label))
      : free;
  }
}

/** An account's column repeats a few values; the other party's changes with each row. */
function isOwnAccount({ filled, distinct, cells }: Column): boolean {
  return filled > 0 && filled === cells.length && distinct <= Math.min(30, Math.max(1, filled / 2));
}

function holdingRoles(columns: Column[]): ColumnRole[] {
  const assigned = new Assignment(columns);
  const numeric = (...labels: Label[]): Column[] =>
    assigned.free(...labels).filter((column) => column.numeric > 0.5);
  const isEach = ({ header }: Column): boolean =>
    /average|avg|per |\/ ?share|unit cost|purchase|paid|einstands?kurs|kaufkurs|beginning|previous/i.test(
      header,
    );
  const values = numeric('value', 'worth', 'amount', 'balance', 'valueDate').filter(
    (column) => !isEach(column),
  );
  assigned.give(
    'value',
    values.find((column) => column.label === values[0]?.label && currencyInHeading(column.header)) ??
      values[0],
  );
  assigned.give(
    'quantity',
    numeric('quantity', 'amount').find(
      (column) => column.label === 'quantity' || !currencyInHeading(column.header),
    ),
  );
  assigned.give(
    'price',
    numeric('price').find((column) => !isEach(column) || /^(market )?price per /i.test(column.header)),
  );
  assigned.give(
    'cost',
    numeric('cost').find((column) => !isEach(column)),
  );
  assigned.give(
    'symbol',
    assigned.free('symbol', 'check').find(({ label, numeric }) => label === 'symbol' || numeric < 0.5),
  );
  // An unknown column that gives most symbols a shared word is a class, and no name.
  const symbols = columns[assigned.roles.indexOf('symbol')]?.cells ?? [];
  const isClass = ({ label, cells }: Column): boolean => {
    const groups = [...Map.groupBy(symbols, (_, at) => cells[at]).values()];
    return !label && groups.filter((group) => new Set(group).size > 1).flat().length > cells.length / 2;
  };
  const texts = assigned
    .free('payee', 'description', null)
    .filter((column) => column.words > 0.5 && column.currencies < 0.5 && !isClass(column));
  assigned.give(
    'description',
    bestOf(texts, ({ distinct, label }) => distinct * (label ? 2 : 1)),
  );
  assigned.give('account', assigned.free('account', 'accountName')[0]);
  assigned.give(
    'currency',
    assigned.free('currency').find(({ currencies }) => currencies > 0.5),
  );
  return assigned.roles;
}

function assignDates(assigned: Assignment): void {
  const named = assigned.free(...DATE_LABELS).filter(({ dates }) => dates > 0.4);
  const dates =
    named.length > 0
      ? named
      : assigned.free().filter(({ dates, label }) => dates > 0.6 && label !== 'ignore');
  const fullest = dates.reduce((most, column) => Math.max(most, column.filled * column.dates), 0);
  // A statement's own date, repeated on every row, is not the rows' date.
  const varies = (column: Column): boolean =>
    column.distinct > 1 || !dates.some(({ distinct }) => distinct > 3);
  // A card gives its repayments no day of purchase, and those rows take the posting date beside it.
  const isBackedUp = ({ label, index }: Column): boolean =>
    label === 'date' && dates.some((next) => next.label === 'postDate' && Math.abs(next.index - index) === 1);
  const isFull = (column: Column): boolean => column.filled * column.dates >= fullest * 0.7;
  const date = dates.find((column) => (isFull(column) || isBackedUp(column)) && varies(column));
  assigned.give('date', date);
  assigned.give(
    'otherDate',
    dates.find((column) => column !== date && varies(column)),
  );
}

function assignText(assigned: Assignment, money: MoneyColumns): void {
  const isText = (column: Column): boolean =>
    column.words > 0.3 && column.currencies < 0.5 && column.dates < 0.5 && column.numeric < 0.5;
  assigned.give(
    'payee',
    assigned.free('payee').find(({ filled }) => filled > 0),
  );
  const named = assigned
    .free('description', 'payee')
    .filter((column) => column.filled === 0 || column.numeric < 0.9 || column.moneyLike < 0.5);
  // A text that never changes, beside others that do, is the account's name.
  const varied = named.filter(
    ({ distinct, filled, cells }) => distinct !== 1 || filled < 3 || filled < cells.length,
  );
  assigned.give('description', ...(varied.some(({ filled }) => filled > 0) ? varied : named));
  const hasText = named.some(({ filled }) => filled > 0) || assigned.roles.includes('payee');
  if (!hasText || money.basis !== 'headings') {
    const texts = assigned.free(null).filter(isText);
    const changing = texts.filter(({ distinct, filled, cells }) => distinct > 1 || filled < cells.length);
    assigned.give('description', ...(changing.length > 0 ? changing : texts));
  }
}

function listsPositions(columns: Column[]): boolean {
  if (columns.some(({ label, cells }) => label === 'type' && countOf(cells, tradeOf) > cells.length / 4))
    return false;
  // One date on every row is the day of the valuation.
  const isAsOf = ({ label, distinct, filled }: Column): boolean =>
    label === 'date' && distinct === 1 && filled > 1;
  return isHoldingsHeader(columns.filter((column) => !isAsOf(column)).map(({ label }) => label));
}

export function detectRoles(columns: Column[]): Roles {
  if (listsPositions(columns))
    return { roles: holdingRoles(columns), basis: 'headings', areSidesGuessed: false };
  const assigned = new Assignment(columns);
  assignDates(assigned);
  const money = findMoneyColumns(assigned.free()) ?? { basis: 'guessed' };
  for (const role of ['amount', 'debit', 'credit', 'balance'] as const) assigned.give(role, money[role]);
  const { amount, debit, basis, otherAmount, isContested } = money;
  assigned.give('amount', otherAmount);
  if (amount) {
    // A lone letter under no heading could be any code, unless both sides occur.
    const saysSide = (column: Column): boolean =>
      column.directions > 0.85 &&
      (!!column.label ||
        new Set(column.cells.map(directionOf)).size > 1 ||
        /^[DC][RB]/i.test(column.cells[0] ?? ''));
    const marks = assigned
      .free(
        'direction',
        'type',
        'debit',
        'credit',
        'description',
        'check',
        'amount',
        'net',
        'category',
        'status',
        null,
      )
      .find(saysSide);
    assigned.give('direction', marks ?? assigned.free('direction').find(({ directions }) => directions > 0));
  }
  if (amount ? amount.label !== 'net' : money.balance)
    assigned.give(
      'fee',
      assigned.free('fee').find(({ numeric }) => numeric > 0.5),
    );
  const main = amount ?? debit ?? money.credit;
  if (main && !currencyInHeading(main.header)) {
    const currencies = assigned
      .free('currency', null)
      .filter((column) => column.currencies > 0.8 && column.filled > column.cells.length / 2);
    // A column that never changes is the account's; one that does, beside it, is the shop's.
    assigned.give(
      'currency',
      bestOf(
        currencies,
        ({ distinct, index }) => (distinct === 1 ? 100 : 0) - Math.abs(index - main.index - 0.1),
      ),
    );
  }
  assigned.give(
    'status',
    bestOf(
      assigned.free('status'),
      ({ header, cells }) => countOf(cells, (cell) => cell.length > 2) + Number(/status/i.test(header)),
    ),
  );
  assigned.give('category', assigned.free('category')[0]);
  assigned.give('bankId', assigned.free('bankId')[0]);
  const hasCardholders = columns.some(({ label }) => label === 'cardholder');
  assigned.give(
    'account',
    assigned
      .free('account', 'accountName')
      .find(
        (column) =>
          isOwnAccount(column) &&
          (column.distinct === 1 || !(hasCardholders || columns[column.index - 1]?.label === 'payee')),
      ),
  );
  if (columns.some(({ label }) => label === 'quantity')) assigned.give('symbol', assigned.free('symbol')[0]);
  assignText(assigned, money);
  const isSecondOut = !!debit && debit.numbers.every((value) => !value || value < 0);
  return {
    roles: assigned.roles,
    basis,
    isContested,
    areSidesGuessed: !!debit && basis !== 'headings' && !isSecondOut,
  };
}
