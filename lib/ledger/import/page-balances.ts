import type { PageStructure } from '../../documents/page';
import type { Currency } from '../../finance/money';
import { isNegative, negate, parseAmount, toDecimalText } from '../../statements/amounts';

export interface PageBalance {
  label: string;
  heading?: string;
  shown: string;
  /** Without a sign. */
  size: string;
  /** `credit` is marked CR. What a minus means depends on the kind of account. */
  sign: 'plain' | 'minus' | 'credit';
  currency: Currency | null;
}

const BALANCE =
  /balance|(?:account|portfolio|total|market) value|owed|outstanding|saldo|solde|kontostand|checking|savings|(?:[x*•.…]{2,}|ending(?: in)?) ?\d{4}/i;
const SOMETHING_ELSE =
  /limit|available credit|credit available|minimum|previous|opening|beginning|interest|rate|points|rewards|transfer|change|gain/i;
const MOST_BALANCES = 12;

export function findPageBalances(pairs: PageStructure['pairs']): PageBalance[] {
  const balances = pairs.flatMap(({ label, value, heading }): PageBalance[] => {
    const amount = BALANCE.test(label) && !SOMETHING_ELSE.test(label) ? parseAmount(value.trim()) : null;
    // Bare digits are as likely an account's number.
    if (!amount || (amount.mark === null && amount.currency === undefined)) return [];
    // In 1,250 and 1.250 alike, a balance's three digits are thousands.
    const text = toDecimalText(amount, amount.digits.includes(',') ? '.' : ',');
    const sign =
      amount.side === 'in' ? 'credit' : isNegative(text) || amount.side === 'out' ? 'minus' : 'plain';
    return [
      {
        label,
        heading,
        shown: value,
        size: isNegative(text) ? negate(text) : text,
        sign,
        currency: amount.currency ?? null,
      },
    ];
  });
  return [
    ...new Map(balances.map((one) => [`${one.heading} ${one.label} ${one.shown}`, one])).values(),
  ].slice(0, MOST_BALANCES);
}
