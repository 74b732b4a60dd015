import { isNegative, negate, sum } from '../amounts';
import type { Findings } from '../draft';
import type { DatedBalance } from '../statement';
import type { Balance, Entry, Layout } from './row';
import { bestChain, type Chain, holds, isNear } from './running-balance';
import { type Group, toStep } from './signs';

type EntryChain = Chain<ReturnType<typeof toStep>>;

/** Takes a fee column off the amounts where the balances show that it comes on top, or the user says so. */
export function applyFees(groups: Group[], isGross: boolean, findings: Findings): void {
  const charged = groups.flatMap(({ entries }) => entries.filter(({ fee }) => fee));
  const [example] = charged;
  if (!example) return;
  const areFeesSigned = charged.filter(({ fee }) => isNegative(fee ?? '')).length > charged.length / 2;
  const withFee = ({ amount, fee }: Entry): string =>
    fee ? sum([amount, areFeesSigned ? fee : negate(fee)]) : amount;
  const matches = (amountOf: (entry: Entry) => string): number =>
    groups.reduce(
      (total, { entries }) =>
        total +
        bestChain(entries.map((entry) => ({ ...toStep(entry), amount: Number(amountOf(entry)) }))).matches,
      0,
    );
  const gain = matches(withFee) - matches(({ amount }) => amount);
  const text = `Is the fee of ${example.fee?.replace('-', '')} charged on top of that row's amount of ${example.amount.replace('-', '')}?`;
  const isExtra =
    gain === 0 && !isGross
      ? findings.ask(
          'fee',
          text,
          [
            ['extra', 'Yes, on top'],
            ['included', 'No, it is included'],
          ],
          'extra',
        ) === 'extra'
      : gain >= 0;
  if (isExtra) for (const entry of charged) entry.amount = withFee(entry);
}

/** The balances before the first row and after the last that a balance column implies, as printed. */
function endsOf({ steps, polarity, isBefore, links }: EntryChain): {
  opening: Balance[];
  closing: Balance[];
} {
  const [first, last] = [
    steps.findIndex(({ balance }) => balance !== null),
    steps.findLastIndex(({ balance }) => balance !== null),
  ];
  const end = (kind: Balance['kind'], at: number, moved: typeof steps, isUndone: boolean): Balance[] => {
    const { balance = null, isBalanceSigned = false } = steps[at]?.entry ?? {};
    if (balance === null) return [];
    const change = sum(moved.map(({ entry }) => entry.amount));
    const isTurned = polarity < 0;
    return [
      {
        kind,
        amount: sum([balance, isUndone !== isTurned ? negate(change) : change]),
        isSigned: isBalanceSigned,
        date: null,
      },
    ];
  };
  const after = isBefore ? 0 : 1;
  // One balance alone would give an opening that could only ever match.
  return {
    opening: links > 0 ? end('opening', first, steps.slice(0, first + after), true) : [],
    closing: end('closing', last, steps.slice(last + after), false),
  };
}

const MOST_CANDIDATES = 30;

export interface Settled {
  /** Booked rows, oldest first. */
  booked: Entry[];
  opening: DatedBalance | null;
  closing: DatedBalance | null;
  /** The file prints what is owed as a positive balance. */
  isOwed: boolean;
}

/** Chooses an account's opening and closing balance from those stated and those that its balance column implies. */
export function settleBalances(
  { entries, balances }: Group,
  layout: Layout,
  isFlipped: boolean,
  findings: Findings,
): Settled {
  const chain = bestChain(entries.filter(({ isPending }) => !isPending).map(toStep));
  const booked = chain.steps.map(({ entry }) => entry);
  if (chain.firstBreak) {
    const count = chain.links - chain.matches;
    findings.warn(
      `The running balance does not follow from the amounts in ${count === 1 ? 'one place' : `${count} places`}, first at ${chain.firstBreak.entry.row.place.toLowerCase()}.`,
    );
  }
  const implied = endsOf(chain);
  const loose = balances.filter(({ kind }) => kind === 'balance');
  const candidates = (kind: 'opening' | 'closing'): [sure: Balance[], all: Balance[]] => {
    const given = layout[kind];
    const named = given
      ? [{ kind, amount: given, isSigned: true, date: null }]
      : balances.filter((balance) => balance.kind === kind);
    const sure = named.length > 0 ? named : implied[kind];
    const others = named.length > 0 ? [] : kind === 'opening' ? loose : loose.toReversed();
    return [sure, [...sure, ...others].slice(0, MOST_CANDIDATES)];
  };
  const [[sureOpenings, openings], [sureClosings, closings]] = [candidates('opening'), candidates('closing')];
  const net = chain.steps.reduce((total, { amount }) => total + amount, 0);
  const isLikelyOwed = holds(chain)
    ? chain.polarity < 0
    : isFlipped || (layout.kind === 'card' && !isNegative((closings[0] ?? openings[0])?.amount ?? ''));
  const held = (balance: Balance | undefined, isOwed: boolean): DatedBalance | null =>
    balance
      ? { amount: isOwed && !balance.isSigned ? negate(balance.amount) : balance.amount, date: balance.date }
      : null;

  // A bank account's balances may not be turned over to make them fit: that would hide a wrong sign.
  for (const isOwed of layout.kind === 'card' && !holds(chain)
    ? [isLikelyOwed, !isLikelyOwed]
    : [isLikelyOwed]) {
    for (const start of openings) {
      const opening = held(start, isOwed);
      const end = closings.find(
        (end) => end !== start && isNear(Number(opening?.amount) + net, Number(held(end, isOwed)?.amount)),
      );
      if (end) return { booked, opening, closing: held(end, isOwed), isOwed };
    }
  }
  const lastDay = booked.at(-1)?.date ?? '';
  const current = loose.findLast(({ date }) => date && date >= lastDay);
  const earliest = loose.find(({ date }) => date);
  const isPair = current && earliest !== current && (earliest?.date ?? '') <= (booked[0]?.date ?? '');
  return {
    booked,
    opening: held(sureOpenings[0] ?? (isPair ? earliest : undefined), isLikelyOwed),
    closing: held(sureClosings.at(-1) ?? current, isLikelyOwed),
    isOwed: isLikelyOwed,
  };
}
