import { ChevronLeft, ChevronRight, Pencil, WalletCards } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useQuery } from '@/components/app/context';
import { Button, IconButton } from '@/components/ui/Button';
import { EmptyState, Loading, Screen } from '@/components/ui/Screen';
import { readBudget } from '@/lib/budgets/budgets';
import { draftBudget } from '@/lib/budgets/drafts';
import { formatMonth, localDate, monthOf, shiftMonth } from '@/lib/finance/dates';
import { Columns } from '../parts/layout';
import { BudgetForm, type Start } from './BudgetForm';
import { BudgetLines, Unbudgeted } from './BudgetLines';
import { BudgetSummary, PaceChart } from './BudgetSummary';
import { LimitForm } from './LimitForm';

function NoBudget({ month, onStart }: { month: string; onStart: (start: Start) => void }): ReactNode {
  const draft = useQuery((db) => draftBudget(db, month), [month]);
  if (!draft) return <Loading />;
  const canDraft = draft.limits.length > 0;
  const actions = (
    <>
      {canDraft && (
        <Button tone="primary" onClick={() => onStart('past')}>
          Draft from my spending
        </Button>
      )}
      <Button tone={canDraft ? 'secondary' : 'primary'} onClick={() => onStart('balanced')}>
        Use a template
      </Button>
      <Button onClick={() => onStart('current')}>Start blank</Button>
    </>
  );
  return (
    <EmptyState icon={WalletCards} title="Give the month a plan" action={actions}>
      Set what you mean to spend in each category. It carries forward each month until you change it.
    </EmptyState>
  );
}

export default function Budgets(): ReactNode {
  const [month, setMonth] = useState(monthOf(localDate()));
  const [start, setStart] = useState<Start | null>(null);
  const [categoryId, setCategoryId] = useState<string | null>(null);
  const budget = useQuery((db) => readBudget(db, month), [month]);
  if (!budget) return <Loading />;
  return (
    <Screen>
      <div className="flex items-center">
        <h2 aria-live="polite" className="mr-auto truncate pl-1 font-display font-medium text-lg">
          {formatMonth(budget.month)}
        </h2>
        <IconButton
          small
          label="Previous month"
          icon={ChevronLeft}
          onClick={() => setMonth(shiftMonth(month, -1))}
        />
        <IconButton
          small
          label="Next month"
          icon={ChevronRight}
          onClick={() => setMonth(shiftMonth(month, 1))}
        />
        {budget.setIn && (
          <Button
            small
            icon={Pencil}
            aria-label="Edit the budget"
            className="ml-1.5"
            onClick={() => setStart('current')}
          >
            Edit
          </Button>
        )}
      </div>
      {budget.setIn ? (
        <>
          <BudgetSummary budget={budget} />
          <Columns
            first={<BudgetLines budget={budget} onOpen={setCategoryId} />}
            second={
              <>
                <PaceChart budget={budget} />
                <Unbudgeted budget={budget} onOpen={setCategoryId} />
              </>
            }
          />
        </>
      ) : (
        <NoBudget month={budget.month} onStart={setStart} />
      )}
      {start && <BudgetForm budget={budget} start={start} onClose={() => setStart(null)} />}
      {categoryId && (
        <LimitForm budget={budget} categoryId={categoryId} onClose={() => setCategoryId(null)} />
      )}
    </Screen>
  );
}
