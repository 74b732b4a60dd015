import { CircleCheck, History, Pause } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { ProblemNotice } from '@/components/chat/ProblemNotice';
import { Button } from '@/components/ui/Button';
import { Switch } from '@/components/ui/Field';
import { formatCost, plural } from '@/components/ui/format';
import { Card } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { chooseModel, listModels } from '@/lib/claude/models';
import {
  jobOfGoal,
  nextChats,
  readScan,
  scanMicroDollars,
  startScan,
  takesFindings,
} from '@/lib/goals/scans';
import type { Database } from '@/lib/store/database';
import type { GoalMeta, GoalScan } from '@/lib/store/records/goal';
import { useEdit } from './useEdit';

interface Offer {
  chatIds: string[];
  microDollars: number;
}

async function offerFor(db: Database, goalId: string): Promise<Offer> {
  const goal = await db.goals.get(goalId);
  const chats = goal ? await nextChats(db, goal) : [];
  const model = chooseModel(await listModels(db), 'small');
  return { chatIds: chats.map(({ id }) => id), microDollars: scanMicroDollars(chats, model?.id ?? '') };
}

function EarlierChats({ scan: { id, readChatIds, problem } }: { scan: GoalScan }): ReactNode {
  const { db } = usePanel();
  const [offer, setOffer] = useState<Offer | null>(null);
  // Not a live query: it ranks every chat, and would do so again at each word of a reply.
  useEffect(() => attempt(offerFor(db, id).then(setOffer)), [db, id]);
  if (!offer) return null;
  const [read, more] = [readChatIds.length, offer.chatIds.length];
  return (
    <>
      {problem && more > 0 && <ProblemNotice problem={problem} tone="warn" />}
      {read > 0 && (
        <p className="text-muted text-xs">
          {plural(read, 'earlier chat')} read{more === 0 && '. No others seem related'}.
        </p>
      )}
      {more > 0 && (
        <Button small icon={History} onClick={() => attempt(startScan(db, id, offer.chatIds))}>
          Read {plural(more, read > 0 ? 'more chat' : 'earlier chat')} · ≈{formatCost(offer.microDollars)}
        </Button>
      )}
    </>
  );
}

export function Upkeep({ goal }: { goal: GoalMeta }): ReactNode {
  const { hasKey } = usePanel();
  const edit = useEdit(goal.id);
  const idleScan = useQuery(
    async (db) => ((await jobOfGoal(db, goal.id)) ? null : readScan(db, goal.id)),
    [goal.id],
  );
  const setStatus = (status: GoalMeta['status'], name: string): void =>
    attempt(edit({ fields: { status } }, name));
  return (
    <Card>
      <Switch
        label="Update from my chats"
        hint={
          goal.status === 'active'
            ? 'After each reply, Claude checks whether it matters to this goal.'
            : `Nothing is added while the goal is ${goal.status}.`
        }
        checked={goal.findingsOn}
        onChange={(findingsOn) => attempt(edit({ fields: { findingsOn } }))}
      />
      {hasKey && idleScan && takesFindings(goal) && (
        <EarlierChats key={`${goal.title} ${idleScan.readChatIds.length}`} scan={idleScan} />
      )}
      {goal.status === 'active' && (
        <div className="flex flex-wrap gap-2 border-t pt-3">
          <Button small icon={Pause} onClick={() => setStatus('paused', 'Paused a goal')}>
            Pause
          </Button>
          <Button small icon={CircleCheck} onClick={() => setStatus('completed', 'Completed a goal')}>
            Complete
          </Button>
        </div>
      )}
    </Card>
  );
}
