import type { ReactNode } from 'react';
import { AmountField } from '@/components/ui/AmountField';
import { Select, TextArea, TextField } from '@/components/ui/Field';
import { Notice } from '@/components/ui/Notice';
import type { Currency } from '@/lib/finance/money';
import type { Field, Option } from '@/lib/signals/fields';

interface SettingFieldProps {
  field: Field;
  options: Option[] | undefined;
  currency: Currency;
  value: string;
  onChange: (value: string) => void;
}

const INPUT_TYPES = { number: 'number', date: 'date', line: 'text' };

export function SettingField({
  field,
  options = [],
  currency,
  value,
  onChange,
}: SettingFieldProps): ReactNode {
  const { control, label, placeholder, whenEmpty } = field;
  if (control === 'amount') return <AmountField {...{ label, currency, value, onChange }} />;
  if (control === 'choice') {
    if (options.length === 0) return <Notice>{whenEmpty}</Notice>;
    const pairs = options.map((option): [string, string] => [option.value, option.label]);
    // Otherwise the list would show its first choice while the signal still held one that is gone.
    if (!pairs.some(([option]) => option === value)) pairs.unshift([value, 'Choose…']);
    return <Select {...{ label, value, onChange }} options={pairs} />;
  }
  const text = {
    label,
    placeholder,
    value,
    onChange,
  };
  if (control === 'sentence') return <TextArea {...text} />;
  return <TextField type={INPUT_TYPES[control]} step={control === 'number' ? 'any' : undefined} {...text} />;
}
