import { Pencil, WalletCards } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Columns } from '@/components/ui/layout';
import { EmptyState, Loading, Screen } from '@/components/ui/Screen';
import { readBudget } from '@/lib/budgets/budgets';
import { draftBudget } from '@/lib/budgets/drafts';
import { localDate, monthOf } from '@/lib/finance/dates';
import { MonthHeader } from '../parts/MonthHeader';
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
      <MonthHeader month={month} onChange={setMonth}>
        {budget.setIn && (
          <Button small icon={Pencil} aria-label="Edit the budget" onClick={() => setStart('current')}>
            Edit
          </Button>
        )}
      </MonthHeader>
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
