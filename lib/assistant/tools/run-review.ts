import * as z from 'zod';
import { formatMoney } from '../../finance/money';
import { planReview, startReview } from '../../reviews/reviews';
import { TASKS } from '../../reviews/tasks';
import { refTo } from '../../store/records/common';
import { reviewTaskSchema } from '../../store/records/review';
import { writeTool } from './tool';

const dollars = (microDollars: number): string => formatMoney(Math.round(microDollars / 10_000), 'USD');

export const runReview = writeTool({
  name: 'run_review',
  description:
    'Start a written review that analysts prepare in the background, over a few minutes. It costs far more than a reply, so call it only when the user asks for a review or agrees to one, never to answer a question. financial_health_check gives the five best next steps, and cross_goal_report ranks their goals; both use all four analysts. The others use one.',
  input: z.object({
    task: reviewTaskSchema,
    goalIds: z.array(z.string()).nullish().describe('Only to narrow it to these goals.'),
  }),
  label: 'Starting a review',
  async plan({ task, goalIds }, { db, origin }) {
    const request = { task, goalIds: goalIds ?? [] };
    const review = await planReview(db, origin, request);
    const goals = (await db.goals.bulkGet(review.goalIds)).map((goal) => `“${goal?.title}”`);
    const cost = `about ${dollars(review.likelyMicroDollars)}, capped at ${dollars(review.capMicroDollars)}`;
    return {
      summary: `Run your ${TASKS[task].name.toLowerCase()}${goals.length > 0 ? ` for ${goals.join(', ')}` : ''}. It costs ${cost}.`,
      refs: review.goalIds.map((id) => refTo('goals', id)),
      destructive: false,
      async apply() {
        await startReview(db, origin, request);
        return {
          label: 'Started a review',
          text: `The review has started, and will cost ${cost}. Do not wait for it or guess its findings. The user gets a notification, and finds it under Library, Reviews. You are given its report once it is done.`,
        };
      },
    };
  },
});
