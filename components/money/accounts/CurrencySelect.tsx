import type { ReactNode } from 'react';
import { Select } from '@/components/ui/Field';

export function CurrencySelect({
  value,
  onChange,
}: {
  value: string;
  onChange: (currency: string) => void;
}): ReactNode {
  const codes = new Set([...Intl.supportedValuesOf('currency'), value]);
  return (
    <Select
      label="Currency"
      value={value}
      options={[...codes].map((code) => [code, code])}
      onChange={onChange}
    />
  );
}
