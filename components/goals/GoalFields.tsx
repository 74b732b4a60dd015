import type { ReactNode } from 'react';
import { useQuery } from '@/components/app/context';
import { CurrencySelect } from '@/components/money/accounts/CurrencySelect';
import { AmountField } from '@/components/ui/AmountField';
import { Select, TextArea, TextField } from '@/components/ui/Field';
import { CATEGORY_NAMES } from '@/lib/goals/categories';
import { listGoals } from '@/lib/goals/state';
import { formatAmount } from '@/lib/goals/values';
import { worthNow } from '@/lib/investments/valuation';
import { isDebt, listAccounts } from '@/lib/ledger/accounts';
import type { GoalCategory } from '@/lib/store/records/goal';

/** A goal's details as typed. An empty category is left to be suggested. */
export interface GoalDraft {
  title: string;
  description: string;
  category: GoalCategory | '';
  currency: string;
  target: string;
  current: string;
  targetDate: string;
  expectedReturn: string;
  accountIds: string[];
}

interface FieldsProps {
  draft: GoalDraft;
  set: (patch: Partial<GoalDraft>) => void;
  /** Undefined for a new goal. */
  goalId?: string;
}

function AccountPicker({ draft, set, goalId }: FieldsProps): ReactNode {
  const choices = useQuery(
    async (db) => {
      const others = (await listGoals(db)).filter(
        ({ id, status }) => id !== goalId && status !== 'completed',
      );
      return Promise.all(
        (await listAccounts(db)).map(async (account) => ({
          ...account,
          balance: (await worthNow(db, account))?.amount,
          alsoIn: others.find(({ accountIds }) => accountIds.includes(account.id))?.title,
        })),
      );
    },
    [goalId],
  );
  const shown = choices?.filter(
    ({ id, currency, closed }) => draft.accountIds.includes(id) || (currency === draft.currency && !closed),
  );
  if (!shown) return null;
  if (shown.length === 0)
    return <p className="text-muted text-xs">Add an account in Money, and a goal can follow its balance.</p>;
  const chosen = shown.filter(({ id }) => draft.accountIds.includes(id));
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1 font-medium text-[13px]">Follow accounts</legend>
      <div className="divide-y rounded-lg border border-edge bg-surface">
        {shown.map(({ id, name, kind, currency, balance, alsoIn }) => {
          const checked = draft.accountIds.includes(id);
          const rest = chosen.filter((one) => one.id !== id).map((one) => one.id);
          return (
            <label
              key={id}
              className="flex min-h-9 items-center gap-2.5 px-2.5 py-1.5 text-[13px] has-disabled:text-muted"
            >
              <input
                type="checkbox"
                className="size-4 shrink-0 accent-accent"
                checked={checked}
                disabled={!checked && chosen.some((one) => isDebt(one.kind) !== isDebt(kind))}
                onChange={() => set({ accountIds: checked ? rest : [...rest, id] })}
              />
              <span className="min-w-0 flex-1">
                {name}
                {alsoIn && <span className="block text-muted text-xs">Also counts for “{alsoIn}”</span>}
              </span>
              <span className="shrink-0 text-muted tabular-nums">
                {balance === undefined ? 'No balance' : formatAmount(balance, currency)}
              </span>
            </label>
          );
        })}
      </div>
      <p className="mt-1 text-muted text-xs">
        {chosen.some(({ kind }) => isDebt(kind))
          ? 'To pay off all of it, leave the target empty.'
          : 'Progress then moves with each statement that you import.'}
      </p>
    </fieldset>
  );
}

export function GoalFields(props: FieldsProps): ReactNode {
  const { draft, set, goalId } = props;
  const { currency } = draft;
  const linked = useQuery((db) => db.accounts.bulkGet(draft.accountIds), [draft.accountIds.join()]);
  const isOwed = draft.category === 'debt' || linked?.some((account) => account && isDebt(account.kind));
  const categories = Object.entries(CATEGORY_NAMES) as Array<[GoalCategory, string]>;
  return (
    <>
      <div className="grid grid-cols-2 gap-2.5">
        <AmountField
          label="Target amount"
          currency={currency}
          value={draft.target}
          onChange={(target) => set({ target })}
        />
        <TextField
          label="Target date"
          type="date"
          max="2199-12-31"
          value={draft.targetDate}
          onChange={(targetDate) => set({ targetDate })}
        />
        {!goalId && draft.accountIds.length === 0 && (
          <AmountField
            label="Amount so far"
            currency={currency}
            value={draft.current}
            onChange={(current) => set({ current })}
          />
        )}
        {!isOwed && (
          <TextField
            label="Yearly return"
            inputMode="decimal"
            placeholder="0%"
            hint="If the money grows"
            value={draft.expectedReturn}
            onChange={(expectedReturn) => set({ expectedReturn })}
          />
        )}
      </div>
      <AccountPicker {...props} />
      <div className="flex gap-2.5">
        <Select<GoalDraft['category']>
          label="Category"
          className="flex-1"
          value={draft.category}
          options={goalId ? categories : [['', 'Choose for me'], ...categories]}
          onChange={(category) => set({ category })}
        />
        {!goalId && (
          <div className="w-22">
            <CurrencySelect value={currency} onChange={(code) => set({ currency: code, accountIds: [] })} />
          </div>
        )}
      </div>
      <TextArea
        label="Description"
        value={draft.description}
        onChange={(description) => set({ description })}
      />
    </>
  );
}
