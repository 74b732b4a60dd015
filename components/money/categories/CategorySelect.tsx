import type { ReactNode } from 'react';
import { Select } from '@/components/ui/Field';
import { UNCATEGORISED } from '@/lib/ledger/categories';
import type { Category } from '@/lib/store/records/category';

interface Props {
  label?: string;
  hideLabel?: boolean;
  hint?: string;
  className?: string;
  /** What no category is called here. */
  none?: string;
  categories: Category[];
  value: string | null;
  onChange: (id: string | null) => void;
}

export function CategorySelect({
  label = 'Category',
  none = 'Uncategorised',
  categories,
  value,
  onChange,
  ...rest
}: Props): ReactNode {
  const options = categories
    .filter(({ id }) => id !== UNCATEGORISED)
    .map(({ id, name }) => [id, name] as const)
    .sort(([, a], [, b]) => a.localeCompare(b));
  return (
    <Select
      label={label}
      value={value ?? ''}
      options={[['', none], ...options]}
      onChange={(id) => onChange(id || null)}
      {...rest}
    />
  );
}
