import type { ComponentProps, ReactNode } from 'react';
import { type Currency, formatMoney } from '@/lib/finance/money';
import { typedAmount } from '@/lib/finance/typed-amount';
import { messageOf } from '@/lib/store/input-error';
import { TextField } from './Field';

interface AmountFieldProps extends Omit<ComponentProps<typeof TextField>, 'value' | 'onChange'> {
  currency: Currency;
  /** As typed. Start it with `amountText`, and read it on submit with `typedAmount`. */
  value: string;
  onChange: (text: string) => void;
}

/** Says how the text was understood, since 1.250 is not the same amount everywhere. */
function understood(text: string, currency: Currency): string | undefined {
  if (!/\d/.test(text)) return undefined;
  try {
    return formatMoney(typedAmount(text, currency), currency);
  } catch (error) {
    return messageOf(error);
  }
}

export function AmountField({ currency, value, onChange, hint, ...rest }: AmountFieldProps): ReactNode {
  return (
    <TextField
      inputMode="decimal"
      placeholder={formatMoney(0, currency)}
      hint={hint ?? understood(value, currency) ?? `In ${currency}`}
      value={value}
      onChange={(event) => onChange(event.target.value)}
      {...rest}
    />
  );
}
