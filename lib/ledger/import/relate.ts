import { daysBetween } from '../../finance/dates';
import { byDate } from '../../store/blocks';
import type { Transaction } from '../../store/records/transaction';
import { CARD_PAYMENT, TRADE, TRANSFER } from '../categories';
import { findTransfers } from '../transfers';
import { PAID_IN, REFUND } from '../wording';
import { samePayee } from './likeness';
import type { Workspace } from './workspace';

const REFUND_DAYS = 60;

/** Pairs are worked out afresh, so that a better partner in a later file still wins. */
function pairTransfers({ rows, accounts }: Workspace): void {
  const free = [...rows.values()].filter(
    (row) => !row.pairedByHand && (!row.transferId || rows.has(row.transferId)),
  );
  const partners = findTransfers(free, accounts);
  for (const row of free) {
    const transferId = partners.get(row.id);
    if (transferId !== row.transferId) rows.set(row.id, { ...row, transferId });
  }
}

const mirrors = (a: Transaction, b: Transaction): boolean =>
  a.accountId === b.accountId && a.amount === -b.amount;

/** Money back from a shop goes to the category that was spent there. */
function placeRefunds({ rows, accounts }: Workspace): void {
  const isSure = (row: Transaction): boolean =>
    accounts.get(row.accountId)?.kind === 'card' || REFUND.test(row.description);
  const isRefund = (row: Transaction): boolean =>
    row.amount > 0 &&
    !row.categoryId &&
    !row.categorisedBy &&
    !row.transferId &&
    row.payee !== '' &&
    (isSure(row) || !PAID_IN.test(row.description));
  const all = [...rows.values()];
  const refunds = all.filter(isRefund);
  if (refunds.length === 0) return;
  const firstWord = (payee: string): string =>
    payee
      .toLowerCase()
      .replace(/^(refund|return)\W+(from )?/, '')
      .split(' ')[0] ?? '';
  const isPurchase = ({ amount, categoryId }: Transaction): boolean =>
    amount < 0 && categoryId !== null && ![TRANSFER, CARD_PAYMENT, TRADE].includes(categoryId);
  const purchases = Map.groupBy(all.filter(isPurchase).sort(byDate), ({ payee }) => firstWord(payee));
  for (const refund of refunds) {
    const purchase = purchases
      .get(firstWord(refund.payee))
      ?.findLast(
        (row) =>
          row.date <= refund.date && (isSure(refund) || mirrors(row, refund)) && samePayee(row, refund),
      );
    if (purchase && daysBetween(purchase.date, refund.date) <= REFUND_DAYS)
      rows.set(refund.id, { ...refund, categoryId: purchase.categoryId, categorisedBy: 'built-in' });
  }
}

export function relateRows(space: Workspace): void {
  placeRefunds(space);
  pairTransfers(space);
}
