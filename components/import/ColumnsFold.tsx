import { Columns3, Sparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Select } from '@/components/ui/Field';
import { Fold } from '@/components/ui/Fold';
import { Notice } from '@/components/ui/Notice';
import { useSubmit } from '@/components/ui/useSubmit';
import { sendCommand } from '@/lib/platform/commands';
import { type ColumnRole, columnRoleSchema, type TableLayout } from '@/lib/statements/statement';

const ROLES: Record<ColumnRole, string> = {
  ignore: 'Not used',
  date: 'Date',
  otherDate: 'Second date',
  description: 'Description',
  payee: 'Payee',
  amount: 'Amount',
  debit: 'Money out',
  credit: 'Money in',
  direction: 'In or out',
  fee: 'Fee',
  balance: 'Balance',
  currency: 'Currency',
  category: 'Category',
  bankId: 'Reference',
  status: 'Status',
  account: 'Account',
  symbol: 'Symbol',
  quantity: 'Quantity',
  price: 'Price',
  value: 'Market value',
  cost: 'Cost',
};

interface Props {
  table: TableLayout;
  chosen: ColumnRole[] | null | undefined;
  canReset: boolean;
  onChange: (columns: ColumnRole[] | null) => void;
}

export function ColumnsFold({ table: { columns, sample }, chosen, canReset, onChange }: Props): ReactNode {
  const { hasKey, settings } = usePanel();
  const roles = chosen ?? columns.map(({ role }) => role);
  const headings = columns.map(({ header }, at) => header ?? `Column ${at + 1}`);
  const { submit, busy, error } = useSubmit(async () => {
    const proposed = await sendCommand('propose-columns', { rows: [headings, ...sample] });
    onChange(proposed.map((role) => columnRoleSchema.parse(role)));
  });
  return (
    <Fold icon={Columns3} label="Correct the columns">
      {[...headings.entries()].map(([at, heading]) => (
        <div key={at} className="grid grid-cols-2 items-center gap-2">
          <p className="min-w-0">
            <span className="block truncate font-medium">{heading}</span>
            <span className="block truncate text-muted text-xs">{sample.find((row) => row[at])?.[at]}</span>
          </p>
          <Select
            label={`Role of ${heading}`}
            hideLabel
            value={roles[at] ?? 'ignore'}
            options={columnRoleSchema.options.map((role) => [role, ROLES[role]])}
            onChange={(role) => onChange(roles.with(at, role))}
          />
        </div>
      ))}
      <div className="flex flex-wrap gap-2">
        {hasKey && (
          <Button small icon={Sparkles} busy={busy} onClick={submit}>
            Ask Claude to propose them
          </Button>
        )}
        {canReset && (
          <Button small tone="quiet" onClick={() => onChange(null)}>
            Reset
          </Button>
        )}
      </div>
      {hasKey && (
        <p className="text-muted text-xs">
          Claude sees the headings and the first five rows{settings.masking ? ', masked' : ''}.
        </p>
      )}
      {error && <Notice tone="danger">{error}</Notice>}
    </Fold>
  );
}
