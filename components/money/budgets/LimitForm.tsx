import { ReceiptText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { AmountField } from '@/components/ui/AmountField';
import { Button } from '@/components/ui/Button';
import { Switch } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { Footnote } from '@/components/ui/layout';
import { attempt } from '@/components/ui/toasts';
import type { BudgetMonth } from '@/lib/budgets/budgets';
import { type BudgetEdit, editBudget } from '@/lib/budgets/plans';
import { formatMonth, localDate, monthOf, monthRange } from '@/lib/finance/dates';
import { formatMoney } from '@/lib/finance/money';
import { amountText, typedAmount } from '@/lib/finance/typed-amount';
import { BY_USER } from '@/lib/store/records/activity';
import { RowsDialog } from '../RowsDialog';

export function MonthScope({
  budget,
  ...bound
}: {
  budget: BudgetMonth;
  checked: boolean;
  onChange: (only: boolean) => void;
}): ReactNode {
  const name = formatMonth(budget.month);
  if (budget.setIn && budget.month < monthOf(localDate()))
    return <Footnote>This changes {name} only.</Footnote>;
  return <Switch label={`${name} only`} hint="Otherwise it carries forward to later months." {...bound} />;
}

export function LimitForm({
  budget,
  categoryId,
  onClose,
}: {
  budget: BudgetMonth;
  categoryId: string;
  onClose: () => void;
}): ReactNode {
  const { db } = usePanel();
  const { month, currency } = budget;
  const line = budget.lines.find((one) => one.categoryId === categoryId);
  const { name = '', spent = 0 } =
    line ?? budget.unbudgeted.find((one) => one.categoryId === categoryId) ?? {};
  const [text, setText] = useState(line ? amountText(line.amount, currency) : '');
  const [rollover, setRollover] = useState(line?.rollover ?? false);
  const [onlyThisMonth, setOnly] = useState(false);
  const [showsRows, setShowsRows] = useState(false);
  const edit = async (change: Partial<BudgetEdit>): Promise<void> =>
    offerUndo(db, await editBudget(db, BY_USER, { month, onlyThisMonth, ...change }));
  return (
    <>
      <FormDialog
        title={name}
        onSubmit={() => edit({ set: [{ categoryId, amount: typedAmount(text, currency), rollover }] })}
        onClose={onClose}
        aside={
          line && (
            <Button tone="danger" onClick={() => attempt(edit({ remove: [categoryId] }).then(onClose))}>
              Remove
            </Button>
          )
        }
      >
        <Button icon={ReceiptText} className="w-full" onClick={() => setShowsRows(true)}>
          See the {formatMoney(spent, currency)} spent
        </Button>
        <AmountField
          label="Budget for a month"
          data-autofocus
          currency={currency}
          value={text}
          onChange={setText}
        />
        <Switch
          label="Roll over"
          hint="What is left, or overspent, moves into the next month."
          checked={rollover}
          onChange={setRollover}
        />
        <MonthScope budget={budget} checked={onlyThisMonth} onChange={setOnly} />
      </FormDialog>
      {showsRows && (
        <RowsDialog
          title={name}
          filter={{ ...monthRange(month), categoryIds: [categoryId], flows: ['spending'] }}
          onClose={() => setShowsRows(false)}
        />
      )}
    </>
  );
}
