import * as z from 'zod';
import { goalProgress } from '../../goals/progress';
import { listGoals, stateOf } from '../../goals/state';
import { refTo } from '../../store/records/common';
import { MOST_FINDINGS_TOLD } from '../goals/context';
import { describeFinding, describeGoal, goalRefs } from '../goals/describe';
import { goalFacts } from '../goals/facts';
import { goalForTool } from '../goals/tool-input';
import { readTool } from './tool';

export const getGoals = readTool({
  name: 'get_goals',
  description:
    "Read the user's goals: progress, whether each is on track, the monthly amount needed and the likely date, all worked out by code, with metrics, milestones, actions, insights and their ids.",
  input: z.object({ goalIds: z.array(z.string()).optional().describe('Leave out for all of them.') }),
  label: 'Reading your goals',
  async run({ goalIds = [] }, { db, mask }) {
    const states = await Promise.all(
      goalIds.length > 0
        ? goalIds.map((id) => goalForTool(db, id))
        : (await listGoals(db)).map((goal) => stateOf(db, goal)),
    );
    const texts: string[] = [];
    const facts: string[] = [];
    const refs: string[] = [];
    for (const state of states) {
      const findings = state.findings.slice(0, MOST_FINDINGS_TOLD);
      const progress = await goalProgress(db, state.goal);
      facts.push(await goalFacts(db, state, progress));
      texts.push(
        describeGoal(state, progress, mask),
        ...findings.map((finding) => describeFinding(finding, mask)),
      );
      refs.push(...goalRefs(state), ...findings.map(({ id }) => refTo('findings', id)));
    }
    return {
      label: states.length === 1 ? `Read the goal “${states[0]?.goal.title}”` : 'Read your goals',
      text: texts.join('\n') || 'The user has no goals yet.',
      facts: facts.join('\n'),
      refs,
    };
  },
});
