import { currencyInHeading } from '../currencies';
import { bestChain, holds } from '../rows/running-balance';
import { bestOf, countOf } from '../text';
import { summaryOfRow } from '../words/summaries';
import type { Column } from './columns';

export interface MoneyColumns {
  amount?: Column;
  debit?: Column;
  credit?: Column;
  balance?: Column;
  /** Amounts in a second currency, in the rows that `amount` leaves empty. */
  otherAmount?: Column;
  /** Another column with other values fits as well. */
  isContested?: boolean;
  /** `guessed`: no heading names the amounts and no running balance proves them. */
  basis: 'headings' | 'balance' | 'guessed';
}

const MOST_CANDIDATES = 8;

type Choice = Pick<MoneyColumns, 'amount' | 'debit' | 'credit'>;

function valuesOf({ amount, debit, credit }: Choice): (number | null)[] {
  if (amount) return amount.numbers;
  return ((debit ?? credit)?.numbers ?? []).map((_, at) => {
    const [out = null, into = null] = [debit?.numbers[at], credit?.numbers[at]];
    return out === null && into === null ? null : Math.abs(into ?? 0) - Math.abs(out ?? 0);
  });
}

/** How many steps of the balance the amounts explain, whatever their sign. */
function explained(choice: Choice, balance: Column): number {
  const steps = valuesOf(choice).flatMap((amount, at) =>
    amount ? { amount, balance: balance.numbers[at] ?? null } : [],
  );
  const chain = bestChain(steps);
  const moves = steps
    .slice(1)
    .map((step, at) => Math.abs((step.balance ?? Number.NaN) - (steps[at]?.balance ?? Number.NaN)));
  const unsigned = Math.max(
    ...[0, 1].map(
      (shift) =>
        moves.filter((move, at) => Math.abs(move - Math.abs(steps[at + shift]?.amount ?? 0)) < 0.004).length,
    ),
  );
  return Math.max(
    holds(chain) ? chain.matches : 0,
    unsigned >= Math.max(2, moves.length * 0.7) ? unsigned : 0,
  );
}

/** Two columns of which each row fills one. */
function areSides(a: Column, b: Column): boolean {
  const both = a.numbers.filter((value, at) => value && b.numbers[at]).length;
  const either = a.numbers.filter((value, at) => value || b.numbers[at]).length;
  return (
    both === 0 && either > a.numbers.length * 0.8 && [a, b].every(({ numbers }) => numbers.some(Boolean))
  );
}

/** Those headed so, the balance after each row first; else one that the amounts explain. */
function balanceColumns(columns: Column[], choices: Choice[]): Column[] {
  const numeric = columns.filter((column) => column.numeric > 0.5 && column.numbers.some(Boolean));
  const isBefore = ({ header }: Column): number => Number(summaryOfRow(header) === 'opening');
  const headed = numeric.filter(({ label }) => label === 'balance').sort((a, b) => isBefore(a) - isBefore(b));
  if (headed.length > 0) return headed.slice(0, MOST_CANDIDATES);
  const isProven = (column: Column): boolean =>
    choices.some((choice) => !Object.values(choice).includes(column) && explained(choice, column) > 1);
  return numeric
    .filter(({ label }) => !label)
    .slice(0, MOST_CANDIDATES)
    .filter(isProven);
}

function byHeadings(columns: Column[]): MoneyColumns | null {
  const isNumeric = (column: Column): boolean => column.filled === 0 || column.numeric > 0.5;
  const labelled = (...labels: Column['label'][]): Column[] =>
    labels.flatMap((label) => columns.filter((column) => column.label === label && isNumeric(column)));
  const fullest = (list: Column[]): Column | undefined =>
    bestOf(list, ({ numbers }) => countOf(numbers, Boolean));
  const [debit, credit] = [fullest(labelled('debit')), fullest(labelled('credit'))];
  // Where only one side's heading is known, the other side is the column that fills its gaps.
  const otherSide = (known: Column | undefined): Column | undefined =>
    known &&
    columns.find(
      (column) =>
        Math.abs(column.index - known.index) === 1 &&
        column.label !== 'balance' &&
        column.numeric > 0.8 &&
        (column.moneyLike > 0 || !column.label) &&
        (areSides(known, column) || (!column.label && !known.numbers.some(Boolean))),
    );
  const sides: Choice = { debit: debit ?? otherSide(credit), credit: credit ?? otherSide(debit) };
  // A column headed "Debit/Credit" may hold the signed amount itself.
  const singles = labelled('net', 'amount', 'worth', 'value', 'direction')
    .filter(({ filled }) => filled > 0)
    .slice(0, MOST_CANDIDATES)
    .map((amount): Choice => ({ amount }));
  const [first, second] = singles.map(({ amount }) => amount);
  if (!debit && !credit && first && second && areSides(first, second)) {
    const isByCurrency = currencyInHeading(first.header) !== currencyInHeading(second.header);
    return isByCurrency ? { amount: first, otherAmount: second, basis: 'headings' } : null;
  }
  // Alone, a column of credits that also has minuses holds both sides.
  if (!sides.debit && credit?.numbers.some((value) => value !== null && value < 0))
    singles.push({ amount: credit });
  const isUnsigned = !singles.some(({ amount }) =>
    amount?.numbers.some((value) => value !== null && value < 0),
  );
  const choices =
    debit || credit
      ? isUnsigned && sides.debit && sides.credit
        ? [sides, ...singles]
        : [...singles, sides]
      : singles;
  const balances = balanceColumns(columns, choices);
  const scored = choices.flatMap((choice) =>
    (balances.length > 0 ? balances : [undefined]).map((balance) => ({ ...choice, balance })),
  );
  // An amount whose heading names a currency is the one booked; the other is what the shop charged.
  const isBooked = ({ amount }: Choice): boolean =>
    !!amount && (amount.label === 'net' || currencyInHeading(amount.header) !== null);
  const hasFixedCurrency = ({ amount }: Choice): boolean =>
    columns.some(
      ({ index, currencies, distinct }) => index - 1 === amount?.index && currencies > 0.8 && distinct === 1,
    );
  const score = (choice: (typeof scored)[number]): number => {
    const values = valuesOf(choice);
    const coverage = Math.round((4 * countOf(values, Boolean)) / (values.length || 1));
    return (
      (choice.balance ? 10 * explained(choice, choice.balance) : 0) +
      2 * coverage +
      Number(isBooked(choice)) +
      Number(hasFixedCurrency(choice)) / 2
    );
  };
  const best = bestOf(scored, score);
  if (!best) return null;
  const isRival = (other: typeof best): boolean =>
    other.amount?.label === best.amount?.label &&
    score(other) === score(best) &&
    valuesOf(other).join() !== valuesOf(best).join();
  return { ...best, basis: 'headings', isContested: scored.some(isRival) };
}

function byShapes(columns: Column[]): MoneyColumns | null {
  const isFree = ({ label }: Column): boolean =>
    !label || ['amount', 'worth', 'balance', 'description', 'valueDate', 'currency'].includes(label);
  const numeric = columns.filter(
    (column) => isFree(column) && column.numeric > 0.8 && column.dates < 0.8 && column.numbers.some(Boolean),
  );
  const candidates = numeric
    .toSorted((a, b) => Number(b.moneyLike > 0.3) - Number(a.moneyLike > 0.3))
    .slice(0, MOST_CANDIDATES);
  const amounts = candidates.filter(({ label }) => label !== 'balance');
  const pairs = amounts.flatMap((debit) =>
    amounts
      .filter(
        (credit) => credit.index > debit.index && credit.index < debit.index + 3 && areSides(debit, credit),
      )
      .map((credit) => {
        const isSecondOut =
          credit.numbers.every((value) => !value || value < 0) &&
          debit.numbers.every((value) => !value || value > 0);
        return isSecondOut ? { debit: credit, credit: debit } : { debit, credit };
      }),
  );
  const choices: Choice[] = [
    ...pairs,
    ...amounts.filter(({ filled, cells }) => filled > cells.length * 0.7).map((amount) => ({ amount })),
  ];
  const chains = choices.flatMap((choice) =>
    candidates
      .filter(
        (balance) =>
          !Object.values(choice).includes(balance) &&
          balance.distinct > 1 &&
          (choice.amount?.distinct !== 1 || balance.moneyLike > 0),
      )
      .map((balance) => ({ ...choice, balance })),
  );
  const proven = bestOf(chains, (choice) => explained(choice, choice.balance));
  if (proven && explained(proven, proven.balance) > 0) return { ...proven, basis: 'balance' };
  const guess = bestOf(
    choices.filter(
      ({ amount, debit, credit }) =>
        (amount ?? bestOf([debit, credit], (side) => side?.moneyLike ?? 0))?.moneyLike,
    ),
    ({ amount }) => {
      if (!amount) return 3;
      const negatives = countOf(amount.numbers, (value) => value !== null && value < 0);
      return Number(amount.moneyLike > 0.5) + Number(negatives > 0);
    },
  );
  return guess
    ? { ...guess, balance: candidates.find(({ label }) => label === 'balance'), basis: 'guessed' }
    : null;
}

/** Which columns hold the money that moved, and the balance. */
export function findMoneyColumns(columns: Column[]): MoneyColumns | null {
  return byHeadings(columns) ?? byShapes(columns);
}
