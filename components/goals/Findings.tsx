import { type ReactNode, useEffect, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { UndoButton } from '@/components/app/undo';
import { Button } from '@/components/ui/Button';
import { formatMoment } from '@/components/ui/format';
import { Pill } from '@/components/ui/Pill';
import { Card } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { markFindingsSeen } from '@/lib/goals/goals';
import type { GoalState } from '@/lib/goals/state';
import { refTo } from '@/lib/store/records/common';
import type { Finding } from '@/lib/store/records/goal';
import { SourceLink } from './parts';
import { TracedText } from './traced';

const FIRST_FINDINGS = 2;

function FindingRow({ finding, isNew }: { finding: Finding; isNew: boolean }): ReactNode {
  const entry = useQuery(
    async (db) => (await db.activity.where({ refs: refTo('findings', finding.id) }).sortBy('at'))[0],
    [finding.id],
  );
  return (
    <li className="space-y-1 py-2.5 first:pt-0 last:pb-0">
      <p className="flex items-start justify-between gap-2 font-medium text-[13px]">
        <span>
          <TracedText text={finding.summary} by={finding} />
        </span>
        {isNew && <Pill tone="solid">New</Pill>}
      </p>
      {finding.changes.length > 0 && (
        <ul className="space-y-0.5 border-accent-soft border-l-2 pl-2 text-muted text-xs tabular-nums">
          {finding.changes.map((change) => (
            <li key={change}>{change}</li>
          ))}
        </ul>
      )}
      <div className="-mr-2 flex items-center gap-2 text-muted text-xs">
        <SourceLink source={finding.source} />
        <time className="mr-auto shrink-0">{formatMoment(finding.saidAt)}</time>
        {entry && <UndoButton entry={entry} />}
      </div>
    </li>
  );
}

export function Findings({ findings }: GoalState): ReactNode {
  const { db } = usePanel();
  const [all, setAll] = useState(false);
  // Seen as soon as they are shown, but marked as new for the rest of this visit.
  const [fresh, setFresh] = useState<string[]>([]);
  useEffect(() => {
    const unseen = findings.flatMap(({ id, seen }) => (seen ? [] : id));
    if (unseen.length === 0) return;
    setFresh((before) => [...before, ...unseen]);
    attempt(markFindingsSeen(db, unseen));
  }, [db, findings]);
  if (findings.length === 0) return null;
  const isNew = ({ id, seen }: Finding): boolean => !seen || fresh.includes(id);
  const shown = findings.filter((finding, index) => all || index < FIRST_FINDINGS || isNew(finding));
  return (
    <Card title="From your chats">
      <ul aria-label="Findings" className="divide-y">
        {shown.map((finding) => (
          <FindingRow key={finding.id} finding={finding} isNew={isNew(finding)} />
        ))}
      </ul>
      {shown.length < findings.length && (
        <Button small tone="quiet" onClick={() => setAll(true)}>
          Show all {findings.length}
        </Button>
      )}
    </Card>
  );
}
