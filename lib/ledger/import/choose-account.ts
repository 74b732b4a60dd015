import { dayNumber } from '../../finance/dates';
import type { Currency } from '../../finance/money';
import type { StatementAccount } from '../../statements/statement';
import { shortHash } from '../../statements/text';
import type { Account, AccountKind } from '../../store/records/account';
import { ACCOUNT_KINDS, type AccountInput } from '../accounts';
import { THANKS_FOR_PAYING } from '../built-in-rules';
import { daysOf, findLookalikes } from './duplicates';
import { balanceOf, type Comparison, compare } from './incoming';
import type { Sighting } from './sightings';
import type { Workspace } from './workspace';

export function identityOf({ number }: StatementAccount): Pick<Account, 'ending' | 'numberMark'> {
  const digits = number?.replace(/\D/g, '') ?? '';
  const isWhole = digits.length > 6 && !/[x*•]{2}/i.test(number ?? '');
  // Too short a mark to give the number away.
  return {
    ending: digits.length >= 3 ? digits.slice(-4) : null,
    numberMark: isWhole ? shortHash(digits) % 1000 : undefined,
  };
}

export function labelOf(part: StatementAccount): string {
  const { ending, numberMark } = identityOf(part);
  return [ending ?? part.name, numberMark, part.currency].join(' ');
}

function kindOf({ kind, name, transactions }: StatementAccount): AccountKind {
  if (kind !== 'bank') return kind;
  if (
    transactions.some(
      ({ amount, description }) => !amount.startsWith('-') && THANKS_FOR_PAYING.test(description),
    )
  )
    return 'card';
  return /sav|spar|epargne/i.test(name ?? '') ? 'savings' : 'checking';
}

export function suggestAccount(space: Workspace, part: StatementAccount, currency: Currency): AccountInput {
  const kind = kindOf(part);
  // A whole number in the name would be shown, exported and sent wherever the name is.
  const title = part.name?.replace(/[(#]?\d(?:[ -]?\d){5,}\)?/g, '').replace(/\s+/g, ' ');
  const base = [title?.trim().slice(0, 60) || ACCOUNT_KINDS[kind], identityOf(part).ending]
    .filter(Boolean)
    .join(' ');
  const taken = new Set([...space.accounts.values()].map(({ name }) => name));
  let name = base;
  for (let count = 2; taken.has(name); count++) name = `${base} (${count})`;
  return { name, kind, currency: part.currency ?? currency };
}

/** The share of rows that agree on the days that both sides know, or null where those are too few to tell. */
function agreement({ rows, known, matches }: Comparison, layout: string): number | null {
  const within = (some: Sighting[], [first, last]: [number, number]): number =>
    some.filter(({ day }) => day >= first && day <= last).length;
  const shared = Math.max(matches.size, Math.min(within(rows, daysOf(known)), within(known, daysOf(rows))));
  if (shared < 3) return shared > 0 && matches.size === Math.min(2, rows.length) ? 1 : null;
  // Formats can name a payee quite differently, but two accounts do not share most days and amounts.
  const foreign = known.filter((one) => one.layout !== layout);
  return Math.min(1, (matches.size + findLookalikes(rows, foreign, matches, layout).size) / shared);
}

/** An account that already holds a new account's rows: its number has changed, or its currency was a wrong guess. */
export function twinOf(
  space: Workspace,
  part: StatementAccount,
  layout: string,
  own: Account,
): Account | undefined {
  return [...space.accounts.values()].find(
    (account) =>
      account.id !== own.id &&
      part.transactions.length > 1 &&
      (agreement(compare(space, part, account, layout), layout) ?? 0) > 0.5,
  );
}

/** By its number, then by the rows that it shares, then by where the balances lead, then by where this layout last went. */
export function chooseAccount(
  space: Workspace,
  part: StatementAccount,
  layout: string,
  others: Set<string>,
): { account: Account; comparison: Comparison } | null {
  const { ending, numberMark } = identityOf(part);
  const remembered = space.layouts
    .filter(({ label }) => label === labelOf(part))
    .map(({ accountId }) => accountId);
  const scored = [...space.accounts.values()].flatMap((account) => {
    if (others.has(account.id) || (part.currency && part.currency !== account.currency)) return [];
    const place = remembered.indexOf(account.id);
    if (ending && account.ending && ending !== account.ending && place < 0) return [];
    const comparison = compare(space, part, account, layout);
    const share = agreement(comparison, layout);
    const marksAgree =
      numberMark === undefined || account.numberMark === undefined || numberMark === account.numberMark;
    const opening = balanceOf(part.opening, account.currency);
    const follows = (to: string): boolean =>
      Math.abs(dayNumber(part.period?.from ?? to) - dayNumber(to)) < 45;
    const continues = space.parts.some(
      ({ accountId, closing, period }) =>
        accountId === account.id && opening && closing === opening && period && follows(period.to),
    );
    const score =
      (ending && ending === account.ending && marksAgree ? 100 : 0) +
      (share !== null && share > 0.5 ? 10 + 10 * share : 0) +
      (continues ? 5 : 0) +
      (place >= 0 && (share === null || share > 0.2 || ending) ? 1 + 1 / (place + 1) : 0);
    return score > 0 ? [{ account, comparison, score }] : [];
  });
  return scored.sort((a, b) => b.score - a.score)[0] ?? null;
}
