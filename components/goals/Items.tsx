import { Archive, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, IconButton } from '@/components/ui/Button';
import { Select } from '@/components/ui/Field';
import { Fold } from '@/components/ui/Fold';
import { Pill } from '@/components/ui/Pill';
import { Card } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import type { Tone } from '@/components/ui/tones';
import { type Action, type GoalState, type Insight, openActions, openInsights } from '@/lib/goals/state';
import type { GoalItem } from '@/lib/store/records/goal';
import { AddDialog } from './AddDialog';
import { SourceLink, Tick } from './parts';
import { TracedText } from './traced';
import { useEdit } from './useEdit';

const PRIORITIES: Record<Action['priority'], [name: string, Tone]> = {
  high: ['High', 'warn'],
  medium: ['Medium', 'plain'],
  low: ['Low', 'plain'],
};
const INSIGHT_TYPES: Record<Insight['type'], [name: string, Tone]> = {
  warning: ['Warning', 'danger'],
  missing_info: ['Missing information', 'warn'],
  opportunity: ['Opportunity', 'accent'],
  recommendation: ['Recommendation', 'plain'],
};

function optionsOf<T extends string>(kinds: Record<T, [string, Tone]>): Array<[T, string]> {
  return (Object.keys(kinds) as T[]).map((kind) => [kind, kinds[kind][0]]);
}

function ItemRow({
  item,
  tag: [name, tone],
  goalTitle,
}: {
  item: GoalItem;
  tag: [string, Tone];
  goalTitle?: string;
}): ReactNode {
  const edit = useEdit(item.goalId);
  const close = (state: GoalItem['state'], verb: string): void =>
    attempt(edit({ itemStates: [{ id: item.id, state }] }, `${verb} an ${item.kind}`));
  return (
    <li className="-mr-1 flex items-start gap-2">
      <Tick label={item.text} checked={false} onChange={() => close('done', 'Ticked off')} />
      <div className="min-w-0 flex-1 pt-0.5">
        <p className="text-[13px]">
          <TracedText text={item.text} by={item} />
        </p>
        <p className="flex min-h-6 items-center gap-1.5 text-muted text-xs">
          <Pill tone={tone}>{name}</Pill>
          {goalTitle ? (
            <span className="truncate">{goalTitle}</span>
          ) : (
            item.source && <SourceLink source={item.source} />
          )}
        </p>
      </div>
      <IconButton
        small
        label={`Dismiss: ${item.text}`}
        icon={X}
        onClick={() => close('dismissed', 'Dismissed')}
      />
    </li>
  );
}

export function ActionRow({ action, goalTitle }: { action: Action; goalTitle?: string }): ReactNode {
  return <ItemRow item={action} tag={PRIORITIES[action.priority]} goalTitle={goalTitle} />;
}

function Closed({ goal, items, kind }: GoalState & { kind: GoalItem['kind'] }): ReactNode {
  const edit = useEdit(goal.id);
  const closed = items.filter((item) => item.kind === kind && item.state !== 'open').reverse();
  if (closed.length === 0) return null;
  return (
    <Fold icon={Archive} label={`${closed.length} done or dismissed`}>
      {closed.map(({ id, text, state }) => (
        <p key={id} className="flex items-center gap-1 text-muted">
          <span className="flex-1">
            {state === 'done' ? 'Done' : 'Dismissed'}: {text}
          </span>
          <Button
            small
            tone="quiet"
            aria-label={`Reopen: ${text}`}
            onClick={() => attempt(edit({ itemStates: [{ id, state: 'open' }] }))}
          >
            Reopen
          </Button>
        </p>
      ))}
    </Fold>
  );
}

export function Actions(state: GoalState): ReactNode {
  const edit = useEdit(state.goal.id);
  const [priority, setPriority] = useState<Action['priority']>('medium');
  const actions = openActions(state.items);
  const add = (
    <AddDialog
      title="Add an action"
      label="What to do"
      onAdd={(text) => edit({ newItems: [{ kind: 'action', text, priority }] })}
    >
      <Select label="Priority" value={priority} options={optionsOf(PRIORITIES)} onChange={setPriority} />
    </AddDialog>
  );
  return (
    <Card title="Actions" action={add}>
      {actions.length === 0 ? (
        <p className="text-[13px] text-muted">Nothing to do just now. Steps from your chats appear here.</p>
      ) : (
        <ul aria-label="Open actions" className="space-y-2">
          {actions.map((action) => (
            <ActionRow key={action.id} action={action} />
          ))}
        </ul>
      )}
      <Closed {...state} kind="action" />
    </Card>
  );
}

export function Insights(state: GoalState): ReactNode {
  const edit = useEdit(state.goal.id);
  const [type, setType] = useState<Insight['type']>('recommendation');
  const insights = openInsights(state.items);
  const add = (
    <AddDialog
      title="Add an insight"
      label="What to keep in mind"
      onAdd={(text) => edit({ newItems: [{ kind: 'insight', text, type }] })}
    >
      <Select label="Kind" value={type} options={optionsOf(INSIGHT_TYPES)} onChange={setType} />
    </AddDialog>
  );
  return (
    <Card title="Insights" action={add}>
      {insights.length === 0 ? (
        <p className="text-[13px] text-muted">Warnings and opportunities from your chats appear here.</p>
      ) : (
        <ul aria-label="Open insights" className="space-y-2">
          {insights.map((insight) => (
            <ItemRow key={insight.id} item={insight} tag={INSIGHT_TYPES[insight.type]} />
          ))}
        </ul>
      )}
      <Closed {...state} kind="insight" />
    </Card>
  );
}
