import { type ReactNode, useState } from 'react';
import { type CalendarDate, localDate } from '@/lib/finance/dates';
import type { Currency, Minor } from '@/lib/finance/money';
import { decimalText, typedAmount, typedDecimal } from '@/lib/finance/typed-amount';
import { InputError, messageOf } from '@/lib/store/input-error';
import { TextField } from './Field';

interface Bound<T> {
  value: T;
  onChange: (value: T) => void;
}

/** A form's values, and for each the props that bind it to a field. */
export function useFields<T extends object>(initial: T): [T, <K extends keyof T>(key: K) => Bound<T[K]>] {
  const [values, setValues] = useState(initial);
  return [
    values,
    (key) => ({ value: values[key], onChange: (value) => setValues((old) => ({ ...old, [key]: value })) }),
  ];
}

export function DateField({
  label = 'As of',
  value,
  onChange,
  isAhead,
}: Bound<CalendarDate> & { label?: string; isAhead?: boolean }): ReactNode {
  return (
    <TextField
      label={label}
      type="date"
      max={isAhead ? '9999-12-31' : localDate()}
      value={value}
      onChange={onChange}
    />
  );
}

export function Pair({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid grid-cols-2 gap-2">{children}</div>;
}

/** These two name the field in their error, since a form has several. */
export function readAmount(label: string, text: string, currency: Currency): Minor {
  try {
    return typedAmount(text, currency);
  } catch (error) {
    throw new InputError(`${label}: ${messageOf(error)}`, { cause: error });
  }
}

export function readNumber(label: string, text: string): string {
  const decimal = typedDecimal(text.replace('%', ''));
  if (decimal === null) throw new InputError(`${label}: Enter a number such as ${decimalText('6.5')}.`);
  return decimal;
}

/** For a field whose result shows as one types. Empty is zero. */
export function liveAmount(text: string, currency: Currency): { amount: Minor; problem?: string } {
  try {
    const amount = text.trim() ? typedAmount(text, currency) : 0;
    return amount < 0 ? { amount: 0, problem: 'This cannot be below zero.' } : { amount };
  } catch (error) {
    return { amount: 0, problem: messageOf(error) };
  }
}
