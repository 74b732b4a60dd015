import { ChevronRight, Plus, Target } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { plural } from '@/components/ui/format';
import {
  Card,
  EmptyState,
  IconTile,
  List,
  ListHeader,
  Loading,
  RowButton,
  Screen,
} from '@/components/ui/Screen';
import { type GoalOverview, listOverviews, nextActions } from '@/lib/goals/overview';
import { STARTERS, type Starter } from '@/lib/goals/starters';
import { formatAmount } from '@/lib/goals/values';
import { GoalCard } from './GoalCard';
import { NewGoalForm } from './GoalForm';
import { ActionRow } from './Items';
import { CATEGORY_ICONS } from './parts';

const FIRST_ACTIONS = 5;

function Cards({ title, goals }: { title: string; goals: GoalOverview[] }): ReactNode {
  return (
    <ul
      aria-label={title}
      className="grid grid-cols-1 gap-3 sm:grid-cols-[repeat(auto-fit,minmax(18rem,1fr))]"
    >
      {goals.map((overview) => (
        <GoalCard key={overview.goal.id} {...overview} />
      ))}
    </ul>
  );
}

function NextActions({ goals }: { goals: GoalOverview[] }): ReactNode {
  const [all, setAll] = useState(false);
  const actions = nextActions(goals);
  if (actions.length === 0) return null;
  return (
    <Card title="Next actions">
      <ul aria-label="Next actions" className="space-y-2.5">
        {(all ? actions : actions.slice(0, FIRST_ACTIONS)).map((action) => (
          <ActionRow key={action.id} action={action} goalTitle={action.goalTitle} />
        ))}
      </ul>
      {!all && actions.length > FIRST_ACTIONS && (
        <Button small tone="quiet" onClick={() => setAll(true)}>
          Show all {actions.length}
        </Button>
      )}
    </Card>
  );
}

/** What the active goals ask of a month, each currency apart. */
function monthlyTotal(active: GoalOverview[]): string {
  const needing = active.filter(({ progress }) => progress.monthlyNeeded);
  return [...Map.groupBy(needing, ({ goal }) => goal.currency)]
    .map(([currency, goals]) =>
      formatAmount(
        goals.reduce((sum, { progress }) => sum + (progress.monthlyNeeded ?? 0), 0),
        currency,
      ),
    )
    .join(' + ');
}

function Overview({ goals, onNew }: { goals: GoalOverview[]; onNew: () => void }): ReactNode {
  const { active = [], paused = [], completed = [] } = Object.groupBy(goals, ({ goal }) => goal.status);
  const total = monthlyTotal(active);
  return (
    <>
      <ListHeader
        title={plural(active.length, 'active goal')}
        note={total && `${active.length > 1 ? 'They need' : 'It needs'} ${total} a month`}
      >
        <Button small tone="primary" icon={Plus} onClick={onNew}>
          New goal
        </Button>
      </ListHeader>
      {active.length > 0 && <Cards title="Active goals" goals={active} />}
      <NextActions goals={goals} />
      {Object.entries({ Paused: paused, Completed: completed }).map(
        ([title, some]) =>
          some.length > 0 && (
            <section key={title} className="space-y-2 pt-1">
              <h2 className="pl-1 font-medium text-muted text-xs">{title}</h2>
              <Cards title={`${title} goals`} goals={some} />
            </section>
          ),
      )}
    </>
  );
}

export function GoalList(): ReactNode {
  const goals = useQuery(listOverviews);
  const [form, setForm] = useState<{ starter?: Starter } | null>(null);
  if (!goals) return <Loading />;
  return (
    <Screen>
      {goals.length > 0 ? (
        <Overview goals={goals} onNew={() => setForm({})} />
      ) : (
        <>
          <EmptyState
            icon={Target}
            title="What are you working towards?"
            action={
              <Button tone="primary" icon={Plus} onClick={() => setForm({})}>
                New goal
              </Button>
            }
          >
            Name a goal, and it keeps itself up to date from your statements and chats.
          </EmptyState>
          <List aria-label="Starters" className="mx-auto max-w-md">
            {STARTERS.map((starter) => (
              <li key={starter.title}>
                <RowButton onClick={() => setForm({ starter })}>
                  <IconTile icon={CATEGORY_ICONS[starter.category]} />
                  <span className="flex-1 font-medium">{starter.title}</span>
                  <ChevronRight className="text-muted" />
                </RowButton>
              </li>
            ))}
          </List>
        </>
      )}
      {form && <NewGoalForm starter={form.starter} onClose={() => setForm(null)} />}
    </Screen>
  );
}
