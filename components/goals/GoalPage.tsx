import { ArrowLeft, Pencil } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { ApprovalCard } from '@/components/chat/ReplyChanges';
import { IconButton } from '@/components/ui/Button';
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
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led here is gone, so the keyboard would otherwise start again from the top of the panel.
  useEffect(() => heading.current?.focus(), []);
  return (
    <>
      <div className="flex items-center gap-1 border-b pr-2 pb-1.5 pl-1.5 [--inset:0.5rem] md:column">
        <IconButton label="Back to the list" icon={ArrowLeft} onClick={() => go({ place: 'goals' })} />
        <div className="min-w-0 flex-1">
          <h2 ref={heading} tabIndex={-1} className="line-clamp-2 font-semibold leading-tight outline-none">
            {goal.title}
          </h2>
          <p className="text-muted text-xs">{CATEGORY_NAMES[goal.category]}</p>
        </div>
        <IconButton label="Edit goal" icon={Pencil} onClick={() => setEditing(true)} />
      </div>
      <Screen>
        <div className="grid grid-cols-1 items-start gap-3 lg:grid-cols-2">
          <div className="space-y-3">
            <Work goal={goal} />
            {waiting.length > 0 && <ApprovalCard proposals={waiting} />}
            {cameForNews && <Findings {...overview} />}
            <ProgressCard {...overview} onEdit={() => setEditing(true)} />
            {!cameForNews && <Findings {...overview} />}
            <Dashboard {...overview} />
          </div>
          <div className="space-y-3">
            <ThreadCard goal={goal} />
            <Actions {...overview} />
            <Insights {...overview} />
            <Milestones goal={goal} />
            <Upkeep goal={goal} />
          </div>
        </div>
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
