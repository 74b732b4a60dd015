import { Pencil } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { ApprovalCard } from '@/components/chat/ReplyChanges';
import { IconButton } from '@/components/ui/Button';
import { Columns } from '@/components/ui/layout';
import { PageHeader } from '@/components/ui/PageHeader';
import { Loading, Screen } from '@/components/ui/Screen';
import { CATEGORY_NAMES } from '@/lib/goals/categories';
import { type GoalOverview, overviewOf } from '@/lib/goals/overview';
import { Dashboard } from './Dashboard';
import { Findings } from './Findings';
import { EditGoalForm } from './GoalForm';
import { Actions, Insights } from './Items';
import { Milestones } from './Milestones';
import { ProgressCard } from './ProgressCard';
import { ThreadCard } from './ThreadCard';
import { Upkeep } from './Upkeep';
import { Work } from './Work';

function Page({ overview }: { overview: GoalOverview }): ReactNode {
  const { go } = usePanel();
  const [editing, setEditing] = useState(false);
  const { goal, waiting } = overview;
  // Settled on arrival, so that the page does not move under the reader.
  const [cameForNews] = useState(overview.findings.some(({ seen }) => !seen));

  return (
    <>
      <PageHeader
        title={goal.title}
        note={CATEGORY_NAMES[goal.category]}
        onBack={() => go({ place: 'goals' })}
      >
        <IconButton label="Edit goal" icon={Pencil} onClick={() => setEditing(true)} />
      </PageHeader>
      <Screen>
        <Columns
          first={
            <>
              <Work goal={goal} />
              {waiting.length > 0 && <ApprovalCard proposals={waiting} />}
              {cameForNews && <Findings {...overview} />}
              <ProgressCard {...overview} onEdit={() => setEditing(true)} />
              {!cameForNews && <Findings {...overview} />}
              <Dashboard {...overview} />
            </>
          }
          second={
            <>
              <ThreadCard goal={goal} />
              <Actions {...overview} />
              <Insights {...overview} />
              <Milestones goal={goal} />
              <Upkeep goal={goal} />
            </>
          }
        />
      </Screen>
      {editing && <EditGoalForm goal={goal} onClose={() => setEditing(false)} />}
    </>
  );
}

export function GoalPage({ goalId }: { goalId: string }): ReactNode {
  const { go } = usePanel();
  const overview = useQuery(
    async (db) => {
      const goal = await db.goals.get(goalId);
      return goal ? overviewOf(db, goal) : null;
    },
    [goalId],
  );
  useEffect(() => {
    if (overview === null) go({ place: 'goals' });
  }, [overview, go]);
  return overview ? <Page overview={overview} /> : <Loading />;
}
