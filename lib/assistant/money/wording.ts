/** Amounts as Claude reads them: plain decimals, whatever the user's locale. */
import { type Currency, type Minor, toDecimal } from '../../finance/money';
import type { DatedRate, MixedTotal, Money } from '../../rates/converter';
import type { Account } from '../../store/records/account';
import { type Ref, refTo } from '../../store/records/common';
import { tagged } from '../prompts/markup';
import type { ToolOutput } from '../tools/tool';

export const plainMoney = (amount: Minor, currency: Currency): string =>
  `${toDecimal(amount, currency)} ${currency}`;
export const plainPercent = (share: number): string => `${share.toFixed(1)}%`;

export function plainApart(apart: Money[]): string {
  return apart.map(({ amount, currency }) => plainMoney(amount, currency)).join(' and ');
}

export function plainTotal({ amount, apart }: MixedTotal, currency: Currency): string {
  return (
    plainMoney(amount, currency) +
    (apart.length > 0 ? `, and apart, with no exchange rate, ${plainApart(apart)}` : '')
  );
}

export function plainRates(rates: DatedRate[], currency: Currency): string[] {
  return rates.map(
    ({ from, rate, date, isStale }) =>
      `${from} is converted to ${currency} at a rate of ${rate}, dated ${date}${isStale ? ' (STALE)' : ''}.`,
  );
}

/** Lines that name accounts and what is in them. Where a statement supplied the words, they are outside text. */
export function reportOf(
  title: string,
  lines: Array<string | false | null>,
  accounts: Account[],
  refs: Ref[] = [],
): Omit<ToolOutput, 'label'> {
  return {
    text: tagged('document', lines.filter(Boolean).join('\n'), { title }),
    refs: [...new Set([...accounts.map(({ id }) => refTo('accounts', id)), ...refs])],
    outsideText: accounts.some(({ fromImport }) => fromImport),
  };
}
