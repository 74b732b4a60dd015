import * as z from 'zod';
import type { Claude } from '../../claude/client';
import { askStructured } from '../../claude/structured';
import { metricIdFor } from '../../goals/categories';
import { AMOUNT_ADDED } from '../../goals/edit/dashboard';
import { CURRENT_AMOUNT } from '../../goals/values';
import { type GoalCategory, goalCategorySchema, type Metric, metricSchema } from '../../store/records/goal';
import type { Mask } from '../masking';
import { CATEGORY_PROMPT, DASHBOARD_PROMPT, OPENING_PROMPT, SCAN_PROMPT } from '../prompts/goals';
import { tagged } from '../prompts/markup';
import { type Detected, describeWatched, detectedSchema, lenientList, type WatchedGoal } from './detected';

const TIMEOUT_MS = 60_000;
export const MOST_DESIGNED = 8;

export interface Caller {
  claude: Claude;
  mask: Mask;
  cancelled: AbortSignal;
}

function ask<T>(
  { claude, cancelled }: Caller,
  question: { system: string; prompt: string; schema: z.ZodType<T>; role?: 'chat' },
): Promise<T> {
  const signal = AbortSignal.any([cancelled, AbortSignal.timeout(TIMEOUT_MS)]);
  return askStructured(claude, { ...question, call: { purpose: 'goal' }, signal });
}

function about({ mask }: Caller, facts: Record<string, string | undefined>): string {
  const lines = Object.entries(facts).flatMap(([name, value]) => (value ? `${name}: ${mask(value)}` : []));
  return tagged('goal', lines.join('\n'));
}

const categoryOrNull = z.preprocess(
  (value) => goalCategorySchema.safeParse(value).data ?? null,
  goalCategorySchema.nullable(),
);

/** The category is empty when none fits. */
export async function suggestCategory(
  caller: Caller,
  input: { title: string; description: string },
): Promise<{ category: GoalCategory | '' }> {
  const schema = z.object({ category: categoryOrNull });
  const { category } = await ask(caller, { system: CATEGORY_PROMPT, prompt: about(caller, input), schema });
  return { category: category ?? '' };
}

export async function generateGoalPrompt(
  caller: Caller,
  input: { title: string; category?: string },
): Promise<{ prompt: string; suggestedCategory?: GoalCategory }> {
  const schema = z.object({ prompt: z.string(), suggestedCategory: categoryOrNull });
  const answer = await ask(caller, { system: OPENING_PROMPT, prompt: about(caller, input), schema });
  return { prompt: answer.prompt.trim(), suggestedCategory: answer.suggestedCategory ?? undefined };
}

const designedSchema = z.object({
  id: z.string(),
  name: z.string(),
  type: metricSchema.shape.type,
  description: z.string(),
});

/** At most eight metrics, each with an id and a name of its own. Unusable ones are left out. */
export async function generateDashboardSchema(
  caller: Caller,
  input: { title: string; description?: string; category?: string },
): Promise<{ schema: Metric[] }> {
  const answer = await ask(caller, {
    system: DASHBOARD_PROMPT,
    prompt: about(caller, input),
    schema: z.object({ schema: lenientList(designedSchema) }),
    role: 'chat',
  });
  const schema: Metric[] = [];
  for (const designed of answer.schema) {
    const reserved = designed.type === 'currency' ? [AMOUNT_ADDED] : [AMOUNT_ADDED, CURRENT_AMOUNT];
    const id = metricIdFor(designed.id || designed.name, [...reserved, ...schema.map((one) => one.id)]);
    const metric = metricSchema.safeParse({ ...designed, id }).data;
    if (metric && !schema.some(({ name }) => name.toLowerCase() === metric.name.toLowerCase()))
      schema.push(metric);
  }
  return { schema: schema.slice(0, MOST_DESIGNED) };
}

const turnSchema = z.preprocess((value) => Number(value) || 0, z.number());

/** `responseText` is a conversation, already masked, in numbered turns. Its "signals" are findings, not alerts. */
export async function detectSignals(
  caller: Caller,
  { responseText, goals }: { responseText: string; goals: WatchedGoal[] },
): Promise<{ signals: Array<Detected & { turn: number }> }> {
  const { signals } = await ask(caller, {
    system: SCAN_PROMPT,
    prompt: [...goals.map((goal) => describeWatched(goal, caller.mask)), responseText].join('\n'),
    schema: z.object({ signals: lenientList(detectedSchema.extend({ turn: turnSchema })) }),
  });
  return { signals: signals.filter(({ goalId }) => goals.some(({ id }) => id === goalId)) };
}
