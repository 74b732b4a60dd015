import type { ComponentProps, ReactNode } from 'react';
import { type Currency, formatMoney } from '@/lib/finance/money';
import { typedAmount } from '@/lib/finance/typed-amount';
import { messageOf } from '@/lib/store/input-error';
import { TextField } from './Field';

/** Start its value with `amountText`, and read it on submit with `typedAmount`. */
type AmountFieldProps = ComponentProps<typeof TextField> & { currency: Currency };

/** Digits, and at most two decimals. */
const PLAIN = /^\d*([.,]\d{0,2})?$/;

/** Says how the text was understood where that is in doubt, since 1.250 is not the same amount everywhere. */
function understood(text: string, currency: Currency): string | undefined {
  if (!/\d/.test(text)) return undefined;
  try {
    const amount = typedAmount(text, currency);
    return PLAIN.test(text) ? undefined : formatMoney(amount, currency);
  } catch (error) {
    return messageOf(error);
  }
}

function signOf(currency: Currency): string | undefined {
  const parts = new Intl.NumberFormat(undefined, { style: 'currency', currency }).formatToParts(0);
  return parts.find(({ type }) => type === 'currency')?.value;
}

export function AmountField({ currency, hint, ...rest }: AmountFieldProps): ReactNode {
  return (
    <TextField
      inputMode="decimal"
      unit={signOf(currency)}
      hint={understood(rest.value, currency) ?? hint}
      {...rest}
    />
  );
}
