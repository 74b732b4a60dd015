import { openClaude } from '../../claude/client';
import { ClaudeError, problemOf } from '../../claude/errors';
import { defaultMetrics } from '../../goals/categories';
import { nextChats, readScan, startScan, takesFindings } from '../../goals/scans';
import { type GoalState, stateOf } from '../../goals/state';
import type { Database } from '../../store/database';
import { type GoalCategory, type GoalMeta, goalSchema, type Metric } from '../../store/records/goal';
import type { Job } from '../../store/records/job';
import type { Problem } from '../../store/records/problem';
import { sameValue } from '../../store/same-value';
import { readMask } from '../masking';
import { TurnEnded, whileOwed } from '../turn/turn';
import {
  type Caller,
  generateDashboardSchema,
  generateGoalPrompt,
  MOST_DESIGNED,
  suggestCategory,
} from './calls';

const FEWEST_METRICS = 3;
const MOST_STARTS = 2;

interface Suggestions {
  category?: GoalCategory;
  prompt?: string;
  metrics?: Metric[];
  problem: Problem | null;
}

export async function callerFor(db: Database, cancelled: AbortSignal): Promise<Caller> {
  return { claude: await openClaude(db), mask: await readMask(db), cancelled };
}

/** The three calls run side by side, and one that fails costs the others nothing. */
async function suggest(caller: Caller, { title, description, ...goal }: GoalMeta): Promise<Suggestions> {
  const chosen = goal.setByUser.includes('category') ? goal.category : undefined;
  let problem: Problem | null = null;
  const note = (error: unknown): undefined => {
    problem ??= problemOf(error);
  };
  const [named, opening, dashboard] = await Promise.all([
    chosen ? undefined : suggestCategory(caller, { title, description }).catch(note),
    generateGoalPrompt(caller, { title, category: chosen }).catch(note),
    generateDashboardSchema(caller, { title, description, category: chosen }).catch(note),
  ]);
  const category = named?.category || opening?.suggestedCategory;
  return { category, prompt: opening?.prompt, metrics: dashboard?.schema, problem };
}

/** Suggestions replace only what nobody has touched, however the goal has changed while they were awaited. */
function tailored(asked: GoalMeta, { goal, values }: GoalState, suggestions: Suggestions): GoalMeta {
  const isFree = (field: keyof GoalMeta): boolean =>
    !goal.setByUser.includes(field) && sameValue(goal[field], asked[field]);
  const category = (isFree('category') && suggestions.category) || goal.category;
  const inUse = goal.dashboardSchema.filter(({ id }) => values.some(({ metricId }) => metricId === id));
  const distinct = (list: Metric[]): Metric[] =>
    list.filter(
      (metric) =>
        metric ===
        list.find(({ id, name }) => id === metric.id || name.toLowerCase() === metric.name.toLowerCase()),
    );
  const designed = distinct([...inUse, ...(suggestions.metrics ?? [])]);
  const isEnough = designed.length >= FEWEST_METRICS && designed.length > inUse.length;
  const metrics = isEnough ? designed : distinct([...designed, ...defaultMetrics(category)]);
  const prompt = goalSchema.shape.openingPrompt.safeParse(suggestions.prompt).data;
  return goalSchema.parse({
    ...goal,
    category,
    dashboardSchema: isFree('dashboardSchema')
      ? metrics.slice(0, Math.max(MOST_DESIGNED, inUse.length))
      : goal.dashboardSchema,
    openingPrompt: (isFree('openingPrompt') && prompt) || goal.openingPrompt,
  });
}

/** Tailors a new goal, then has it read the earlier chats. */
export async function runSetupJob(db: Database, job: Job, cancelled: AbortSignal): Promise<void> {
  const asked = await db.goals.get(job.goalId ?? '');
  if (!asked) return;
  let suggestions: Suggestions;
  try {
    if (job.starts > MOST_STARTS) throw new ClaudeError({ kind: 'interrupted' });
    suggestions = await suggest(await callerFor(db, cancelled), asked);
  } catch (error) {
    suggestions = { problem: problemOf(error) };
  }
  const chats = await nextChats(db, asked);
  try {
    await whileOwed({ db, job }, async () => {
      await db.jobs.delete(job.id);
      const goal = await db.goals.get(asked.id);
      if (!goal) return;
      // This finishes the goal's creation. Logged apart, it would stand as a later edit in the way of that Undo.
      await db.goals.put(tailored(asked, await stateOf(db, goal), suggestions));
      const scan = await readScan(db, goal.id);
      await db.goalScans.put({ ...scan, setupProblem: suggestions.problem });
      // Only the first chats are read unasked.
      if (takesFindings(goal) && scan.readChatIds.length === 0)
        await startScan(
          db,
          goal.id,
          chats.map(({ id }) => id),
        );
    });
  } catch (error) {
    if (!(error instanceof TurnEnded)) throw error;
  }
}
