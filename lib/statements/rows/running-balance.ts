import { bestOf, byText, countOf } from '../text';

/** Numbers suffice here: they weigh evidence, and no amount is taken from them. */
export interface Step {
  amount: number;
  balance: number | null;
  date?: string;
}

export interface Chain<T> {
  /** Oldest first. */
  steps: T[];
  /** −1 when the balance falls as the amounts rise: it is what is owed. */
  polarity: 1 | -1;
  /** Each balance stands before its row, not after it. */
  isBefore: boolean;
  /** Pairs of successive balances, and how many of them the amounts between them explain. */
  links: number;
  matches: number;
  firstBreak: T | null;
}

export const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 0.004;

function follow<T extends Step>(steps: T[], polarity: 1 | -1, isBefore: boolean): Chain<T> {
  const chain: Chain<T> = { steps, polarity, isBefore, links: 0, matches: 0, firstBreak: null };
  let expected: number | null = null;
  for (const step of steps) {
    if (expected !== null && !isBefore) expected += polarity * step.amount;
    if (step.balance !== null) {
      if (expected !== null) {
        chain.links++;
        if (isNear(expected, step.balance)) chain.matches++;
        else chain.firstBreak ??= step;
      }
      expected = step.balance;
    }
    if (expected !== null && isBefore) expected += polarity * step.amount;
  }
  return chain;
}

function oldestFirst<T extends Step>(steps: T[]): T[] {
  return (steps[0]?.date ?? '') > (steps.at(-1)?.date ?? '') ? steps.toReversed() : steps;
}

/** The orders in which the rows may have happened, likeliest first. */
function possibleOrders<T extends Step>(steps: T[]): T[][] {
  const byDate = (list: T[]): T[] => list.toSorted(({ date: a = '' }, { date: b = '' }) => byText(a, b));
  const likely = oldestFirst(steps);
  const unlikely = likely.toReversed();
  return [likely, byDate(unlikely), byDate(likely), unlikely];
}

/** The reading of a balance column that the amounts explain best. */
export function bestChain<T extends Step>(steps: T[]): Chain<T> {
  const plain = follow(oldestFirst(steps), 1, false);
  if (plain.matches === plain.links) return plain;
  const orders = possibleOrders(steps);
  // Read backwards, any chain also holds with the balance before each row and the sign turned.
  const chains = [
    ...orders.slice(0, 3).flatMap((order) => [follow(order, 1, false), follow(order, -1, false)]),
    follow(orders[3] ?? steps, 1, false),
    ...orders.slice(0, 3).map((order) => follow(order, 1, true)),
  ];
  const best = bestOf(chains, ({ matches }) => matches) ?? plain;
  return holds(best) ? best : plain;
}

export const holds = ({ links, matches }: Chain<Step>): boolean => matches > 0 && matches >= links / 2;

/** For unsigned amounts: whether each row raised the balance, where the balances tell. Null if they mostly do not. */
export function risesOf<T extends Step>(steps: T[], starts: number[]): Map<T, boolean> | null {
  const readings = possibleOrders(steps).map((order) => {
    const rises = new Map<T, boolean>();
    let before = starts;
    let since: T[] = [];
    for (const step of order) {
      since.push(step);
      const { balance } = step;
      if (balance === null) continue;
      // Where only each day's last row has a balance, one choice of signs must explain it alone.
      const rows = since.length <= 8 ? since : [];
      const total = (choice: number): number =>
        rows.reduce((sum, row, at) => sum + ((choice >> at) & 1 ? row.amount : -row.amount), 0);
      const choices = Array.from({ length: 2 ** rows.length }, (_, choice) => choice).filter((choice) =>
        before.some((start) => isNear(start + total(choice), balance)),
      );
      if (choices.length === 1)
        for (const [at, row] of rows.entries()) rises.set(row, (((choices[0] ?? 0) >> at) & 1) === 1);
      [before, since] = [[balance], []];
    }
    return rises;
  });
  const best = bestOf(readings, ({ size }) => size);
  return best && best.size > 0 && best.size >= (countOf(steps, ({ amount }) => amount !== 0) - 1) / 2
    ? best
    : null;
}
