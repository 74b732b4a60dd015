import { type Currency, type Minor, toDecimal, toMinor } from '../../finance/money';
import type { DatedRate, MixedTotal, Money } from '../../rates/converter';
import { InputError } from '../../store/input-error';
import type { Account } from '../../store/records/account';
import { type Ref, refTo } from '../../store/records/common';
import { tagged } from '../prompts/markup';
import type { ToolOutput } from '../tools/tool';

export const said = (amount: Minor, currency: Currency): string =>
  `${toDecimal(amount, currency)} ${currency}`;
export const percent = (share: number): string => `${share.toFixed(1)}%`;

export function saidApart(apart: Money[]): string {
  return apart.map(({ amount, currency }) => said(amount, currency)).join(' and ');
}

export function saidTotal({ amount, apart }: MixedTotal, currency: Currency): string {
  return (
    said(amount, currency) +
    (apart.length > 0 ? `, and apart, with no exchange rate, ${saidApart(apart)}` : '')
  );
}

export function saidRates(rates: DatedRate[], currency: Currency): string[] {
  return rates.map(
    ({ from, rate, date, isStale }) =>
      `${from} is converted to ${currency} at a rate of ${rate}, dated ${date}${isStale ? ' (STALE)' : ''}.`,
  );
}

export function minorOf(decimal: string, currency: Currency): Minor {
  try {
    return toMinor(decimal, currency);
  } catch (error) {
    throw error instanceof RangeError ? new InputError(error.message, { cause: error }) : error;
  }
}

export const isNamed = (name: string, sought: string): boolean =>
  name.toLowerCase() === sought.trim().toLowerCase();

/** The one with that id or whole name. The error lists the names, so that the next call can be right. */
export function named<T extends { id: string; name: string }>(known: T[], sought: string, what: string): T {
  const [found, ...more] = known.filter(({ id, name }) => id === sought || isNamed(name, sought));
  if (found && more.length === 0) return found;
  if (found) throw new InputError(`More than one ${what} is named ${sought}. Ask the user to rename one.`);
  throw new InputError(
    `No ${what} is named ${sought}. There are: ${known.map(({ name }) => name).join(', ') || 'none'}.`,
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
