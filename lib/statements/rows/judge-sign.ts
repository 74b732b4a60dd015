import type { Layout } from './row';

export interface Evidence {
  rows: number;
  positives: number;
  /** Rows whose words fit their printed sign, and rows whose words go against it. */
  fitting: number;
  contrary: number;
  hasNegativeCardPayment: boolean;
  /** As on a card: many purchases, and a larger payment. */
  arePositivesSmall: boolean;
  /** 1 when the balances move with the amounts, −1 against them, 0 when they do not tell. */
  balance: number;
  /** The sign that most balances are printed with. */
  balanceSign: number;
}

type Verdict = [isFlipped: boolean, isSure: boolean];

function judgeCard(evidence: Evidence, areWordsClear: boolean): Verdict {
  const { rows, positives, fitting, contrary, hasNegativeCardPayment, balance, balanceSign } = evidence;
  const share = positives / rows;
  const words = Math.sign(contrary - fitting);
  // A card is nearly always in debt, so the amounts that make its balance larger are the purchases.
  const debt = balance * balanceSign;
  if (debt !== 0 && words === debt) return [debt > 0, true];
  if (debt !== 0 && words === 0) return [share >= 0.5, debt > 0 === share >= 0.5];
  if (share === 1) return [fitting <= rows / 2, contrary > 0 && fitting === 0];
  // Words alone never prove that most of a card's rows are money in.
  if (words > 0 && share < 0.5)
    return [share > 0 || hasNegativeCardPayment, areWordsClear && hasNegativeCardPayment];
  if (words !== 0) return [words > 0, areWordsClear || words > 0 === share > 0.5 || share === 0.5];
  return [share > 0.5, share < 0.5 || (share > 0.7 && balance >= 0)];
}

/** Whether positive means money out, and whether that is sure. */
export function judge(evidence: Evidence, layout: Layout): Verdict {
  const { rows, positives, fitting, contrary, hasNegativeCardPayment, arePositivesSmall, balance } = evidence;
  const share = positives / rows;
  const isClear = Math.max(fitting, contrary) >= 2 + 2 * Math.min(fitting, contrary);
  if (layout.areSidesGuessed) {
    if (fitting !== contrary) return [contrary > fitting, isClear || (fitting > contrary && share <= 0.5)];
    return [balance < 0 && share > 0.5, balance >= 0 && share <= 0.5];
  }
  if (hasNegativeCardPayment && share >= 0.5 && contrary > fitting) return [true, true];
  if (layout.kind === 'card') return judgeCard(evidence, isClear);
  if (share <= 0.5) return [false, !(contrary > fitting && (isClear || (share === 0.5 && balance <= 0)))];
  // What is owed on a card also rises with its amounts: many small ones, against a large payment.
  const isLikeCard = arePositivesSmall && evidence.balanceSign > 0 && contrary >= fitting;
  if (balance > 0)
    return contrary > fitting && (isClear || isLikeCard) ? [true, false] : [false, !isLikeCard];
  if (contrary > fitting) return [true, isClear && share < 1];
  if (share === 1) return fitting > rows / 2 ? [false, contrary === 0] : [true, false];
  if (fitting > contrary) return [false, true];
  if (layout.kind === 'investment') return [false, true];
  return balance < 0 || arePositivesSmall ? [true, false] : [false, rows < 4 || share < 0.75];
}
