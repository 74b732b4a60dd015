import * as z from 'zod';
import { askStructured } from '../../claude/structured';
import { isOpen, listDiffs } from '../../reviews/diffs';
import { agentsThatAre } from '../../reviews/progress';
import { readReports } from '../../reviews/report';
import { requireReview } from '../../reviews/reviews';
import { AGENTS } from '../../reviews/tasks';
import { readSettings } from '../../settings/settings';
import { conclusionSchema } from '../../store/records/review';
import { householdItems } from '../context';
import { readMask } from '../masking';
import { tagged } from '../prompts/markup';
import { CROSS_GOAL_ORDER, HEALTH_CHECK_ORDER, ORCHESTRATOR_PROMPT } from '../prompts/reviews';
import { figureItems, goalsUnderReview, previousItems } from './context';
import { paidCall, type Run, storeProgress } from './run';

const MOST_STEPS = 5;

const answerSchema = conclusionSchema.extend({
  objections: z.array(z.object({ change: z.number(), reason: z.string() })),
});

/** Makes one plan of the reports that are in. Its prompt is not stored, so it holds no copy of anything. */
export async function runOrchestrator(run: Run): Promise<void> {
  const { db, reviewId } = run;
  const review = await requireReview(db, reviewId);
  const settings = await readSettings(db);
  const mask = await readMask(db);
  const diffs = (await listDiffs(db, reviewId)).filter(isOpen);
  const context = [
    ...householdItems(settings),
    ...figureItems(review),
    ...(await goalsUnderReview(db, review, mask)),
    ...(await previousItems(db, review, mask)),
  ];
  const prompt = [
    ...context.map(({ text }) => text),
    ...(await readReports(db, review)).map(({ analyst, text }) =>
      tagged('document', mask(text), { title: `Report of the ${analyst} analyst` }),
    ),
    ...agentsThatAre(review, 'failed', 'cancelled').map((agent) => `${AGENTS[agent].name}: did not finish.`),
    ...diffs.map(({ analyst, summary }, at) =>
      tagged('document', mask(summary), { title: 'Suggested change', number: at + 1, by: analyst }),
    ),
    review.task === 'cross_goal_report' ? CROSS_GOAL_ORDER : HEALTH_CHECK_ORDER,
  ].join('\n\n');
  const { objections, ...answer } = await paidCall(run, (signal) =>
    askStructured(run.claude, {
      system: ORCHESTRATOR_PROMPT,
      prompt,
      schema: answerSchema,
      call: { purpose: 'review', reviewId },
      signal,
      role: 'chat',
      wanted: [settings.chatModel],
    }),
  );
  const store = async (): Promise<void> => {
    await db.reviews.update(reviewId, {
      conclusion: { ...answer, steps: answer.steps.slice(0, MOST_STEPS) },
    });
    for (const [at, { id }] of diffs.entries()) {
      const objection = objections.find(({ change }) => change === at + 1)?.reason || null;
      await db.reviewDiffs.update(id, { objection });
    }
  };
  await storeProgress(run, store, 'orchestrator');
}
