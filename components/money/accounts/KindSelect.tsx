import type { ReactNode } from 'react';
import { Select } from '@/components/ui/Field';
import { ACCOUNT_KINDS } from '@/lib/ledger/accounts';
import { type AccountKind, accountKindSchema } from '@/lib/store/records/account';

export function KindSelect({
  value,
  onChange,
}: {
  value: AccountKind;
  onChange: (kind: AccountKind) => void;
}): ReactNode {
  return (
    <Select
      label="Kind"
      value={value}
      options={accountKindSchema.options.map((kind) => [kind, ACCOUNT_KINDS[kind]])}
      onChange={onChange}
    />
  );
}
