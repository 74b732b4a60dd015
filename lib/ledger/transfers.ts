import { dayNumber } from '../finance/dates';
import type { Account } from '../store/records/account';
import type { Transaction } from '../store/records/transaction';
import { CARD_PAYMENT, TRANSFER } from './categories';
import { REFUND, TO_A_PERSON } from './wording';

export const TRANSFER_DAYS = 5;

const SAYS_TRANSFER =
  /\b(?:transfer\w*|xfer|trnsfr|tfr|umbuchung|[üu]bertrag|virement|overboeking|traspaso|giroconto|contribution|top.?up)/i;
const SAYS_MOVEMENT =
  /\b(?:payment|pa?y?mt|autopay|deposit|withdrawal|ach|eft|wire|[üu]berweisung|gutschrift)\b|^\W*$/i;

const SAYS_PAID = /\b(?:payment|pa?y?mt|autopay)\b/i;

/** How much a row looks like one side of a transfer: 3 is sure, 0 says nothing, and null rules it out. */
function evidenceOf(row: Transaction, account: Account): number | null {
  if (row.pending || row.trade || row.splits || row.pairedByHand || row.amount === 0) return null;
  if (row.categoryId === TRANSFER || row.categoryId === CARD_PAYMENT) return 3;
  if (row.categorisedBy === 'user' || row.categorisedBy === 'rule') return null;
  const text = `${row.payee} ${row.description}`;
  if (REFUND.test(text) || TO_A_PERSON.test(text)) return null;
  if (SAYS_TRANSFER.test(text)) return 2;
  if (row.categoryId !== null) return null;
  if (SAYS_MOVEMENT.test(text)) return 1;
  // On a card, a row that does not call itself a payment is a purchase or a refund.
  return account.kind === 'card' ? null : 0;
}

interface Side {
  row: Transaction;
  account: Account;
  evidence: number;
  day: number;
}

function strengthOf(out: Side, into: Side): number {
  if (out.account.id === into.account.id) return 0;
  const paysCard = into.account.kind === 'card';
  // A card's file may not say that it is one, and then only its row's wording can tell.
  const isPaid = paysCard || into.evidence >= 3 || SAYS_PAID.test(into.row.description);
  if (out.row.categoryId === CARD_PAYMENT && !isPaid) return 0;
  const names = (side: Side, { ending, name }: Account): boolean =>
    (ending !== null && side.row.description.includes(ending)) ||
    side.row.description.toLowerCase().includes(name.toLowerCase());
  const named = names(out, into.account) || names(into, out.account) ? 2 : 0;
  const total = out.evidence + into.evidence + named;
  const bothSaySo = out.evidence > 0 && into.evidence > 0;
  // A card's payment came from somewhere, whatever the bank calls it there.
  return total >= 3 && (bothSaySo || paysCard || named > 0) ? total : 0;
}

const keyOf = ({ row }: Side): string => `${row.date} ${row.description} ${row.accountId}`;

/** Each paired row's partner. The likeliest pairs go first, so the result does not depend on the rows' order. */
export function findTransfers(rows: Transaction[], accounts: Map<string, Account>): Map<string, string> {
  const sides = (accounts.size > 1 ? rows : []).flatMap((row): Side[] => {
    const account = accounts.get(row.accountId);
    const evidence = account ? evidenceOf(row, account) : null;
    return account && evidence !== null ? [{ row, account, evidence, day: dayNumber(row.date) }] : [];
  });
  const slot = ({ account, row }: Side, day: number): string =>
    `${account.currency} ${Math.abs(row.amount)} ${day}`;
  const outgoing = Map.groupBy(
    sides.filter(({ row }) => row.amount < 0),
    (side) => slot(side, side.day),
  );
  const pairs: Array<{ out: Side; into: Side; strength: number; gap: number }> = [];
  for (const into of sides.filter(({ row }) => row.amount > 0)) {
    for (let lag = -TRANSFER_DAYS; lag <= TRANSFER_DAYS; lag++) {
      for (const out of outgoing.get(slot(into, into.day + lag)) ?? []) {
        const strength = strengthOf(out, into);
        if (strength > 0) pairs.push({ out, into, strength, gap: Math.abs(lag) });
      }
    }
  }
  pairs.sort(
    (a, b) =>
      b.strength - a.strength ||
      a.gap - b.gap ||
      (keyOf(a.out) + keyOf(a.into)).localeCompare(keyOf(b.out) + keyOf(b.into)),
  );
  const partners = new Map<string, string>();
  for (const { out, into } of pairs) {
    if (!partners.has(out.row.id) && !partners.has(into.row.id))
      partners.set(out.row.id, into.row.id).set(into.row.id, out.row.id);
  }
  return partners;
}
