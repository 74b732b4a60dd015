import { formatAsWritten } from '../../finance/format-numbers';
import { formatMoney, minorDigits, roundToMinor, toDecimal } from '../../finance/money';
import type { BalanceCheck } from '../../statements/statement';
import type { ImportPart } from '../../store/records/import';
import type { PlannedPart } from './plan';

/** Finer amounts than the account's currency has mostly mean that the currency is a wrong guess. */
export function roundingWarning({ given, account: { currency } }: PlannedPart): string[] {
  const tooFine = new RegExp(`\\.\\d{${minorDigits(currency)}}\\d*[1-9]`);
  const rounded = [...given.transactions, ...given.pending].find(({ amount }) => tooFine.test(amount));
  if (!rounded) return [];
  const { amount } = rounded;
  const example = `${formatAsWritten(amount)} would be stored as ${formatMoney(roundToMinor(amount, currency), currency)}`;
  const remedy = given.currency ? '' : ' If the statement is in another currency, choose that.';
  return [`Some amounts have more decimals than ${currency} has: ${example}.${remedy}`];
}

/** Rows that add up in the file may not once each is rounded. */
export function checkAsStored(
  { given: { check }, account, incoming }: Pick<PlannedPart, 'given' | 'account' | 'incoming'>,
  { opening, closing }: Pick<ImportPart, 'opening' | 'closing'>,
): BalanceCheck {
  if (check.status !== 'matches' || opening === null || closing === null) return check;
  const off = incoming.reduce((left, row) => (row.pending ? left : left - row.amount), closing - opening);
  return off === 0 ? check : { status: 'mismatch', difference: toDecimal(off, account.currency) };
}
