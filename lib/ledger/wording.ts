export const REFUND =
  /\b(refund|return|reversal|rückerstattung|erstattung|remboursement|reembolso|rimborso)/i;

/** Cashing out of such a service is the one case where the money stays the user's own. */
export const TO_A_PERSON = /\b(?:zelle|venmo|cash app|interac|upi)\b(?!.*\bcash ?out\b)/i;

/** The ways that wages and earnings arrive, and a shop's refund does not. */
export const PAID_IN =
  /\b(?:dir(?:ect)? ?dep\w*|deposit|ppd|ccd|ach|edi|bacs|bgc|payouts?|transfer|xfer|wire)\b/i;

/** Rent, cash or a loan coming in is no refund. */
const NEVER_REFUNDED = ['housing', 'cash', 'loans'];
/** In minor units. Above this, money in needs more than a shop's name to count against spending. */
const LARGEST_LIKELY_REFUND = 50_000;

/** Whether money into a bank account reduces this category. A shop or a hospital may as well be the employer. */
export function mayBeRefund(row: { description: string; amount: number }, categoryId: string): boolean {
  if (REFUND.test(row.description)) return true;
  if (NEVER_REFUNDED.includes(categoryId) || PAID_IN.test(row.description)) return false;
  return row.amount <= LARGEST_LIKELY_REFUND;
}
