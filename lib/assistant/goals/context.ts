import { guessesBehind } from '../../figures/guesses';
import { goalProgress } from '../../goals/progress';
import { listGoals, stateOf } from '../../goals/state';
import type { Database } from '../../store/database';
import type { Chat } from '../../store/records/chat';
import { refTo } from '../../store/records/common';
import type { ContextItem } from '../../store/records/message';
import type { Mask } from '../masking';
import { THREAD_NOTE } from '../prompts/goals';
import { tagged } from '../prompts/markup';
import { describeFinding, describeGoal, goalRefs } from './describe';
import { goalFacts } from './facts';

const MOST_GOALS_NAMED = 30;
export const MOST_FINDINGS_TOLD = 10;

/** A thread is told its goal's whole state. Every chat is told which goals there are. */
export async function goalItems(db: Database, chat: Chat, mask: Mask): Promise<ContextItem[]> {
  const goals = await listGoals(db);
  const item = (table: string, id: string, text: string): ContextItem => {
    const ref = refTo(table, id);
    return { key: ref, ref, text };
  };
  const named = goals
    .filter(({ id }) => id !== chat.goalId)
    .slice(-MOST_GOALS_NAMED)
    .map(({ id, title, status }) => item('goals', id, tagged('goal', mask(title), { id, status })));
  const own = goals.find(({ id }) => id === chat.goalId);
  if (!own) return named;
  const state = await stateOf(db, own);
  const progress = await goalProgress(db, own);
  const text = `${THREAD_NOTE}\n${describeGoal(state, progress, mask)}`;
  return [
    ...named,
    {
      ...item('goals', own.id, text),
      refs: goalRefs(state),
      facts: await goalFacts(db, state, progress),
      guesses: await guessesBehind(db, goalRefs(state)),
    },
    ...state.findings
      .slice(0, MOST_FINDINGS_TOLD)
      .map((finding) => item('findings', finding.id, describeFinding(finding, mask))),
  ];
}
