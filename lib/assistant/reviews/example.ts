import { keyFigures } from '../../reviews/key-figures';
import { closeReview, planReview } from '../../reviews/reviews';
import { agentsOf, TASKS } from '../../reviews/tasks';
import { atomically, type Database } from '../../store/database';
import { BY_USER } from '../../store/records/activity';
import type { Analyst, Conclusion, Review, ReviewTask } from '../../store/records/review';
import { maskFor } from '../masking';
import { newTranscript } from './context';
import { answerCall, storeAnswer } from './tool-calls';

interface Example {
  task: ReviewTask;
  analysts: Partial<Record<Analyst, { calls: Array<{ name: string; input: unknown }>; report: string }>>;
  conclusion?: Conclusion;
}

/**
 * Stores a finished review, labelled as an example, with no call to Claude. Its tool calls really run, so its
 * figures trace and its diffs can be accepted. Returns its id.
 */
export async function saveExampleReview(
  db: Database,
  { task, analysts, conclusion }: Example,
): Promise<string> {
  const at = Date.now();
  const planned = await planReview(db, BY_USER, { task });
  const review: Review = {
    ...planned,
    example: true,
    snapshotsAt: [at],
    figures: await keyFigures(db),
    conclusion: conclusion ?? null,
    events: agentsOf(task).map((agentName) => {
      return { type: 'agent:completed', at, taskId: `${planned.id}/${agentName}`, agentName, durationMs: 0 };
    }),
  };
  for (const analyst of TASKS[task].analysts) {
    const written = analysts[analyst];
    if (!written) throw new Error(`The example has no report of the ${analyst} analyst.`);
    const calls = written.calls.map((call, index) => ({
      ...call,
      type: 'tool_use',
      id: `example_${analyst}_${index}`,
    }));
    const rounds = [{ blocks: calls, results: [], epoch: 0 }];
    await db.transcripts.add({
      ...(await newTranscript(db, db, review, analyst)),
      rounds,
      report: written.report,
    });
    for (const call of calls) {
      const answer = await answerCall(db, call, maskFor({ masking: true }));
      if (answer.result.isError) throw new Error(`The example's ${call.name} failed: ${answer.result.text}`);
      await atomically(db, async () => await storeAnswer(db, review.id, analyst, answer));
    }
  }
  await atomically(db, async () => {
    await db.reviews.add(review);
    await closeReview(db, review.id, null);
  });
  return review.id;
}
