import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { Button } from '@/components/ui/Button';
import { TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { readNumber } from '@/components/ui/form';
import { attempt } from '@/components/ui/toasts';
import { toDecimal } from '@/lib/finance/money';
import { amountText, decimalText, typedAmount } from '@/lib/finance/typed-amount';
import { createGoal, deleteGoal } from '@/lib/goals/goals';
import { STARTERS, type Starter } from '@/lib/goals/starters';
import { BY_USER } from '@/lib/store/records/activity';
import type { GoalMeta } from '@/lib/store/records/goal';
import { type GoalDraft, GoalFields } from './GoalFields';
import { useEdit } from './useEdit';

const amountOrNull = (text: string, currency: string): number | null =>
  text.trim() ? typedAmount(text, currency) : null;

const rateOrNull = (text: string): string | null => (text.trim() ? readNumber('Yearly return', text) : null);

export function NewGoalForm({ starter, onClose }: { starter?: Starter; onClose: () => void }): ReactNode {
  const { db, settings, hasKey, go } = usePanel();
  const [draft, setDraft] = useState<GoalDraft & { milestones?: string[] }>({
    title: '',
    description: '',
    category: '',
    currency: settings.currency,
    target: '',
    current: '',
    targetDate: '',
    expectedReturn: '',
    accountIds: [],
    ...starter,
  });
  const set = (patch: Partial<GoalDraft>): void => setDraft((before) => ({ ...before, ...patch }));
  const create = async (): Promise<void> => {
    const { target, current, category, targetDate, ...rest } = draft;
    const soFar = rest.accountIds.length > 0 ? null : amountOrNull(current, rest.currency);
    const input = {
      ...rest,
      category: category || undefined,
      targetDate: targetDate || null,
      expectedReturn: rateOrNull(rest.expectedReturn),
      targetAmount: amountOrNull(target, rest.currency),
      currentAmount: soFar === null ? undefined : toDecimal(soFar, rest.currency),
    };
    go({ section: (await createGoal(db, BY_USER, input, { withClaude: hasKey })).id });
  };
  return (
    <FormDialog title="New goal" submitLabel="Create goal" onSubmit={create} onClose={onClose}>
      <TextField
        label="Title"
        data-autofocus
        placeholder="Save for a trip to Japan"
        hint={
          hasKey
            ? 'A title is enough. Claude designs the dashboard and looks through up to ten earlier chats.'
            : 'A title is enough.'
        }
        value={draft.title}
        onChange={(title) => set({ title })}
      />
      {!draft.title && (
        <div className="flex flex-wrap gap-1.5">
          {STARTERS.map((one) => (
            <button
              key={one.title}
              type="button"
              onClick={() => set(one)}
              className="min-h-7 rounded-full bg-sunken px-2.5 text-xs hover:bg-accent-soft"
            >
              {one.title}
            </button>
          ))}
        </div>
      )}
      <GoalFields draft={draft} set={set} />
    </FormDialog>
  );
}

export function EditGoalForm({ goal, onClose }: { goal: GoalMeta; onClose: () => void }): ReactNode {
  const { db, go } = usePanel();
  const edit = useEdit(goal.id);
  // Only what was touched is saved, so a change that arrives while the form is open survives it.
  const [touched, setTouched] = useState<Partial<GoalDraft>>({});
  const set = (patch: Partial<GoalDraft>): void => setTouched((before) => ({ ...before, ...patch }));
  const { currency, targetAmount } = goal;
  const draft: GoalDraft = {
    ...goal,
    target: targetAmount === null ? '' : amountText(targetAmount, currency),
    current: '',
    targetDate: goal.targetDate ?? '',
    expectedReturn: decimalText(goal.expectedReturn ?? ''),
    ...touched,
  };
  const save = (): Promise<void> => {
    const { title, description, category, target, targetDate, expectedReturn, accountIds } = touched;
    const fields = {
      title,
      description,
      category: category || undefined,
      targetAmount: target === undefined ? undefined : amountOrNull(target, currency),
      expectedReturn: expectedReturn === undefined ? undefined : rateOrNull(expectedReturn),
      targetDate: targetDate === '' ? null : targetDate,
    };
    return edit({ fields, accountIds });
  };
  const remove = async (): Promise<void> => {
    offerUndo(db, await deleteGoal(db, goal.id));
    go({ place: 'goals' });
  };
  return (
    <FormDialog
      title="Edit goal"
      onSubmit={save}
      onClose={onClose}
      aside={
        <Button tone="danger" icon={Trash2} onClick={() => attempt(remove())}>
          Delete
        </Button>
      }
    >
      <TextField label="Title" value={draft.title} onChange={(title) => set({ title })} />
      <GoalFields draft={draft} set={set} goalId={goal.id} />
      <p className="text-muted text-xs">Deleting a goal deletes its thread too.</p>
    </FormDialog>
  );
}
