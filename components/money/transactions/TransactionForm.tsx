import { Split } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { AmountField } from '@/components/ui/AmountField';
import { Button } from '@/components/ui/Button';
import { Select, Switch, TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { plural } from '@/components/ui/format';
import { attempt } from '@/components/ui/toasts';
import { calendarDateSchema, localDate } from '@/lib/finance/dates';
import { amountText, typedAmount } from '@/lib/finance/typed-amount';
import { addRule, type RuleInput, rowsForRule } from '@/lib/ledger/rules';
import {
  addTransaction,
  deleteTransaction,
  type RowPatch,
  updateTransaction,
} from '@/lib/ledger/transactions';
import { InputError } from '@/lib/store/input-error';
import { BY_USER } from '@/lib/store/records/activity';
import type { Transaction } from '@/lib/store/records/transaction';
import { CategorySelect } from '../categories/CategorySelect';
import type { Names } from '../names';
import { BankFacts, TransferFacts } from './RowFacts';
import { newPart, type SplitDraft, SplitFields, splitsFrom } from './SplitFields';

interface Props {
  /** Without one, the form adds a transaction. */
  row?: Transaction;
  accountId?: string;
  names: Names;
  onClose: () => void;
}

const CHOSEN_BY = {
  user: undefined,
  rule: 'By your rule',
  bank: 'By your bank',
  'built-in': 'By a built-in rule',
  claude: 'Suggested by Claude',
};
const WAYS = [
  ['out', 'Money out'],
  ['in', 'Money in'],
] as const;

function RuleOffer({
  rule,
  rowId,
  checked,
  onChange,
}: {
  rule: RuleInput;
  rowId: string;
  checked: boolean;
  onChange: (on: boolean) => void;
}): ReactNode {
  const others = useQuery(
    async (db) => (await rowsForRule(db, rule)).filter(({ id }) => id !== rowId).length,
    [rule.pattern, rule.categoryId],
  );
  return (
    <div className="rounded-xl bg-accent-soft p-3">
      <Switch
        label={`Always use this for ${rule.pattern}`}
        hint={
          others
            ? `Changes ${plural(others, 'other transaction')}, and later imports.`
            : 'Applies to later imports.'
        }
        {...{ checked, onChange }}
      />
    </div>
  );
}

export function TransactionForm({ row, accountId: preferred, names, onClose }: Props): ReactNode {
  const { db, settings } = usePanel();
  const { accounts, categories } = names;
  const [accountId, setAccountId] = useState(row?.accountId ?? (preferred || accounts[0]?.id) ?? '');
  const currency = accounts.find(({ id }) => id === accountId)?.currency ?? settings.currency;
  const wasIn = row !== undefined && row.amount > 0;
  const [way, setWay] = useState<'out' | 'in'>(wasIn ? 'in' : 'out');
  const [size, setSize] = useState(row ? amountText(Math.abs(row.amount), currency) : '');
  const [payee, setPayee] = useState(row?.payee ?? '');
  const [date, setDate] = useState(row?.date ?? localDate());
  const [note, setNote] = useState(row?.note ?? '');
  const [wantsRule, setWantsRule] = useState(false);
  const [parts, setParts] = useState<SplitDraft[]>(
    () =>
      row?.splits?.map(({ amount, ...split }) => ({
        ...newPart(),
        ...split,
        text: amountText(wasIn ? amount : -amount, currency),
      })) ?? [newPart(row?.categoryId)],
  );
  const isSplit = parts.length > 1;
  const categoryId = isSplit ? (row?.categoryId ?? null) : (parts[0]?.categoryId ?? null);
  const isCorrected = row !== undefined && categoryId !== row.categoryId;
  const pattern = row?.original?.payee ?? row?.payee;
  const rule: RuleInput | null =
    isCorrected && categoryId && pattern ? { match: 'payee', pattern, categoryId } : null;

  const save = async (): Promise<void> => {
    if (!calendarDateSchema.safeParse(date).success) throw new InputError('Choose a date.');
    const amount = (way === 'out' ? -1 : 1) * Math.abs(typedAmount(size, currency)) || 0;
    const splits = isSplit ? splitsFrom(parts, amount, currency) : undefined;
    const fields = {
      date,
      amount,
      payee: payee.trim(),
      note: note.trim() || undefined,
      categoryId,
      splits,
    } satisfies RowPatch;
    const entry = await (row
      ? updateTransaction(db, BY_USER, row.id, fields)
      : addTransaction(db, BY_USER, { ...fields, accountId }));
    offerUndo(db, rule && wantsRule ? await addRule(db, BY_USER, rule) : entry);
  };
  const remove = async (id: string): Promise<void> => {
    offerUndo(db, await deleteTransaction(db, BY_USER, id));
    onClose();
  };
  return (
    <FormDialog
      title={row ? 'Edit transaction' : 'Add a transaction'}
      onSubmit={save}
      onClose={onClose}
      aside={
        row && (
          <Button tone="danger" onClick={() => attempt(remove(row.id))}>
            Delete
          </Button>
        )
      }
    >
      {row && <TransferFacts row={row} names={names} onDone={onClose} />}
      <TextField label="Payee" data-autofocus={row ? undefined : true} value={payee} onChange={setPayee} />
      <div className="grid grid-cols-2 gap-2">
        <AmountField label="Amount" currency={currency} value={size} onChange={setSize} />
        <Select label="Direction" value={way} options={WAYS} onChange={setWay} />
      </div>
      {isSplit ? (
        <SplitFields {...{ parts, currency, categories }} wholeText={size} onChange={setParts} />
      ) : (
        <div className="flex items-start gap-2">
          <CategorySelect
            className="flex-1"
            none={row ? undefined : 'Choose for me'}
            hint={row?.categorisedBy && !isCorrected ? CHOSEN_BY[row.categorisedBy] : undefined}
            categories={categories}
            value={categoryId}
            onChange={(id) => setParts([newPart(id)])}
          />
          <Button icon={Split} className="mt-[22.5px]" onClick={() => setParts([...parts, newPart()])}>
            Split
          </Button>
        </div>
      )}
      {row && rule && <RuleOffer rule={rule} rowId={row.id} checked={wantsRule} onChange={setWantsRule} />}
      <div className="grid grid-cols-2 gap-2">
        <TextField label="Date" type="date" value={date} onChange={setDate} />
        <TextField label="Note" value={note} onChange={setNote} />
      </div>
      {row ? (
        <BankFacts row={row} names={names} />
      ) : (
        <Select
          label="Account"
          value={accountId}
          options={accounts.map(({ id, name }) => [id, name])}
          onChange={setAccountId}
        />
      )}
    </FormDialog>
  );
}
