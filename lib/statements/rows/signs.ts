import { isNegative, isZero, negate, type Side, withSide } from '../amounts';
import type { Findings } from '../draft';
import { countOf, remembered, rememberedByWords } from '../text';
import { isCardPayment, sideOfType, tradeOf, usualSide } from '../words/directions';
import { type Evidence, judge } from './judge-sign';
import type { Balance, Entry, Layout } from './row';
import { bestChain, holds, isNear, risesOf, type Step } from './running-balance';

export interface Group {
  entries: Entry[];
  balances: Balance[];
}

export const toStep = (entry: Entry): Step & { entry: Entry } => ({
  entry,
  amount: Number(entry.amount),
  balance: entry.balance === null ? null : Number(entry.balance),
  date: entry.date,
});

const isOut = (entry: Entry): boolean => isNegative(entry.amount);
const GUESSED = 'This file does not say which way some rows go, so their sign is a guess. Check them.';

/** Whether most rows of a side are printed with a minus; null when it has no rows. */
function habit(
  entries: Entry[],
  side: Side,
  sideOf: (entry: Entry) => Side | null | undefined,
): boolean | null {
  const rows = entries.filter((entry) => sideOf(entry) === side);
  return rows.length === 0 ? null : countOf(rows, isOut) > rows.length / 2;
}

/** Gives each row its side. A row printed against the habit of its side is a reversal. */
function applySides(
  entries: Entry[],
  sideOf: (entry: Entry) => Side | null | undefined,
  guess: (entry: Entry) => Side,
  findings: Findings,
): void {
  const turns = { in: habit(entries, 'in', sideOf) === true, out: habit(entries, 'out', sideOf) === false };
  const isSigned = habit(entries, 'out', sideOf) === true;
  for (const entry of entries) {
    const side = sideOf(entry);
    if (side) entry.amount = turns[side] ? negate(entry.amount) : entry.amount;
    else if (!isSigned) {
      entry.amount = withSide(entry.amount, guess(entry));
      findings.warn(GUESSED);
    }
  }
}

/** 1 when the balances move with the amounts, −1 against them, 0 when they do not tell. */
function balanceAgreement(groups: Group[]): number {
  const votes = groups.map(({ entries, balances }) => {
    const steps = entries.filter(({ isPending }) => !isPending).map(toStep);
    const chain = bestChain(steps);
    if (holds(chain)) return chain.polarity;
    const stated = (kind: Balance['kind']): number[] =>
      balances.flatMap((balance) => (balance.kind === kind ? Number(balance.amount) : [])).slice(0, 10);
    const closings = stated('closing').length > 0 ? stated('closing') : stated('balance');
    const net = steps.reduce((total, { amount }) => total + amount, 0);
    const movesBy = (change: number): number =>
      Number(stated('opening').some((opening) => closings.some((end) => isNear(end - opening, change))));
    return movesBy(net) - movesBy(-net);
  });
  return Math.sign(votes.reduce((a, b) => a + b, 0));
}

function balanceSign(groups: Group[]): number {
  const signOf = (amount: string): number => (isZero(amount) ? 0 : isNegative(amount) ? -1 : 1);
  let votes = 0;
  for (const { entries, balances } of groups) {
    for (const { kind, amount } of balances) if (kind !== 'balance') votes += signOf(amount);
    for (const { balance } of entries) if (balance !== null) votes += signOf(balance);
  }
  return Math.sign(votes);
}

/** Some brokers sign only withdrawals and fees, and print a purchase as they print a sale. */
function signPurchases(entries: Entry[], sideOf: (entry: Entry) => Side | null): void {
  const trade = remembered(tradeOf);
  const buys = entries.filter(({ row }) => trade(row.type ?? '') === 'buy');
  if (!buys.some(isOut) && habit(entries, 'in', sideOf) === false)
    for (const entry of buys) entry.amount = negate(entry.amount);
}

function typicalSize(entries: Entry[]): number {
  return (
    new Float64Array(entries.map(({ amount }) => Math.abs(Number(amount)))).sort()[entries.length >> 1] ?? 0
  );
}

function signByBalances(groups: Group[], guess: (entry: Entry) => Side, findings: Findings): boolean {
  const readings = groups.map(({ entries, balances }) => {
    const steps = entries.map(toStep);
    return {
      steps,
      rises: risesOf(
        steps,
        balances
          .filter(({ kind }) => kind !== 'closing')
          .slice(0, 4)
          .map(({ amount }) => Number(amount)),
      ),
    };
  });
  const isMixed = readings.some(({ rises }) => new Set(rises?.values()).size > 1);
  if (!isMixed) return false;
  for (const { steps, rises } of readings) {
    for (const step of steps.filter(({ amount }) => amount !== 0)) {
      const rose = rises?.get(step);
      if (rose === undefined) findings.warn(GUESSED);
      step.entry.amount = withSide(
        step.entry.amount,
        rose === undefined ? guess(step.entry) : rose ? 'in' : 'out',
      );
    }
  }
  return true;
}

/** Makes money out negative in every entry. Returns whether a signed column was turned over. */
export function decideSigns(groups: Group[], layout: Layout, findings: Findings): boolean {
  const entries = groups.flatMap((group) => group.entries).filter(({ amount }) => !isZero(amount));
  if (entries.length === 0) return false;
  const typeSide = remembered((type) => sideOfType(type, layout.kind));
  const wordSide = rememberedByWords((text) =>
    layout.kind === 'investment' ? sideOfType(text, layout.kind) : usualSide(text, layout.kind === 'card'),
  );
  const byHeading = (entry: Entry): Side | null => entry.row.heading ?? null;
  const byType = (entry: Entry): Side | null => typeSide(entry.row.type ?? '');
  const likelySide = (entry: Entry): Side | null =>
    byHeading(entry) ??
    byType(entry) ??
    wordSide(entry.description || (entry.row.payee ?? '')) ??
    wordSide(entry.row.category ?? '');
  const guess = (entry: Entry): Side => likelySide(entry) ?? 'out';
  const isUnsigned = !entries.some(isOut);
  const settle = (sideOf: (entry: Entry) => Side | null): false => {
    applySides(entries, sideOf, guess, findings);
    return false;
  };

  const stated = (entry: Entry): Side | null => entry.side;
  const [ins, outs] = [habit(entries, 'in', stated), habit(entries, 'out', stated)];
  // "Credit" beside a minus, where debits have one too, names a kind of card rather than a direction.
  const isDirection =
    (ins !== null || outs !== null) && !(ins && (outs ?? !entries.some((entry) => !isOut(entry))));
  if (isDirection && !layout.areSidesGuessed) {
    // A file that marks only one side leaves the other bare.
    const unmarked = ins === null && !outs ? 'in' : outs === null ? 'out' : null;
    if (isUnsigned && entries.some(({ side, row }) => !side && row.direction)) findings.warn(GUESSED);
    return settle((entry) => entry.side ?? unmarked);
  }
  if (isUnsigned && entries.some(({ hasPlus }) => hasPlus))
    return settle(({ hasPlus }) => (hasPlus ? 'in' : 'out'));
  const isSplitBy = (sideOf: (entry: Entry) => Side | null): boolean =>
    habit(entries, 'in', sideOf) === false && habit(entries, 'out', sideOf) === false;
  const isByBalance = isUnsigned && !isSplitBy(byHeading) && signByBalances(groups, guess, findings);
  if (!isByBalance) {
    if (isSplitBy(byHeading)) return settle(byHeading);
    if (isUnsigned && isSplitBy(byType)) return settle(byType);
    if (isUnsigned && entries.every((entry) => byHeading(entry) === 'out')) return settle(byHeading);
    const isBroker = layout.kind === 'investment';
    if (isUnsigned && isBroker && entries.every(byType)) return settle(byType);
    if (!isUnsigned && isBroker) signPurchases(entries, byType);
    if (isUnsigned && isSplitBy(likelySide)) {
      findings.warn(
        'No amount in this file has a sign, yet some rows look like money in and others like money out. Check them.',
      );
      if (entries.every(likelySide)) return settle(likelySide);
    }
  }

  const voters = entries.slice(0, 5000);
  const fits = voters.map((entry) => {
    const side = likelySide(entry);
    return side && side === (isOut(entry) ? 'out' : 'in');
  });
  const isPayment = rememberedByWords(isCardPayment);
  const evidence: Evidence = {
    rows: voters.length,
    positives: countOf(voters, (entry) => !isOut(entry)),
    fitting: countOf(fits, (fit) => fit === true),
    contrary: countOf(fits, (fit) => fit === false),
    hasNegativeCardPayment: voters.some((entry) => isOut(entry) && isPayment(entry.description)),
    arePositivesSmall:
      typicalSize(voters.filter((entry) => !isOut(entry))) < typicalSize(voters.filter(isOut)),
    balance: balanceAgreement(groups),
    balanceSign: balanceSign(groups),
  };
  const [isFlipped, isSure] = judge(evidence, layout);
  const example = entries.find((entry) => !isOut(entry)) ?? entries[0];
  const [asIs, turned] = example && isOut(example) ? ['Money out', 'Money in'] : ['Money in', 'Money out'];
  const text = `Is “${(example?.description || example?.row.payee || example?.date)?.slice(0, 40)}”, for ${example?.amount.replace('-', '')}, money in or money out?`;
  const best = isFlipped ? 'flipped' : 'as-printed';
  const choice = isSure
    ? (findings.answer('sign', ['as-printed', 'flipped']) ?? best)
    : findings.ask(
        'sign',
        text,
        [
          ['as-printed', asIs],
          ['flipped', turned],
        ],
        best,
      );
  if (choice === 'flipped') for (const entry of entries) entry.amount = negate(entry.amount);
  return choice === 'flipped';
}
