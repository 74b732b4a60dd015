import { listGoals } from '../../goals/state';
import { listMemories } from '../../memory/memories';
import { summaryOf } from '../../reviews/progress';
import { dateOf, figureLines, reportAsMarkdown, transcriptId } from '../../reviews/report';
import { readSettings } from '../../settings/settings';
import type { Database } from '../../store/database';
import { chatWindowSchema } from '../../store/records/chat';
import { refTo } from '../../store/records/common';
import type { ContextItem } from '../../store/records/message';
import type { Analyst, Review, Transcript } from '../../store/records/review';
import { householdItems, recalledItems } from '../context';
import { type Mask, readMask } from '../masking';
import { tagged } from '../prompts/markup';
import { ANALYST_BRIEFS, NARROWED_NOTE, PREVIOUS_NOTE, TASK_BRIEFS } from '../prompts/reviews';

const MOST_GOALS_NAMED = 30;

export async function goalsUnderReview(
  db: Database,
  { goalIds }: Review,
  mask: Mask,
): Promise<ContextItem[]> {
  const goals = (await listGoals(db)).filter(({ id, status }) =>
    goalIds.length > 0 ? goalIds.includes(id) : status !== 'completed',
  );
  const items = goals.slice(-MOST_GOALS_NAMED).map(({ id, title, status }) => {
    const ref = refTo('goals', id);
    return { key: ref, ref, text: tagged('goal', mask(title), { id, status }) };
  });
  return goalIds.length > 0 ? [{ key: 'narrowed', text: NARROWED_NOTE }, ...items] : items;
}

export function figureItems(review: Review): ContextItem[] {
  const lines = figureLines(review);
  return lines.length > 0
    ? [{ key: 'figures', text: `Key figures, worked out by code:\n${lines.join('\n')}` }]
    : [];
}

/** An analyst is told its own last report, and the orchestrator the whole of it. */
export async function previousItems(
  db: Database,
  review: Review,
  mask: Mask,
  analyst?: Analyst,
): Promise<ContextItem[]> {
  const previous = await db.reviews.get(review.previousId ?? '');
  if (!previous) return [];
  const own = analyst && (await db.transcripts.get(transcriptId(previous.id, analyst)))?.report;
  const text = analyst
    ? [...figureLines(previous), own ?? summaryOf(previous)].join('\n')
    : await reportAsMarkdown(db, previous);
  const ref = refTo('reviews', previous.id);
  const report = tagged('document', mask(text), { title: 'The last review', date: dateOf(previous) });
  return [{ key: ref, ref, text: `${PREVIOUS_NOTE}\n${report}` }];
}

/** An analyst's brief, with no round yet. */
export async function newTranscript(
  db: Database,
  snapshot: Database,
  review: Review,
  analyst: Analyst,
): Promise<Transcript> {
  const settings = await readSettings(db);
  const mask = await readMask(db);
  const brief = `${TASK_BRIEFS[review.task]}\n\n${ANALYST_BRIEFS[analyst]}`;
  const context = [
    ...householdItems(settings),
    { key: 'specialist', text: tagged('specialist', brief, { name: analyst }) },
    ...figureItems(review),
    ...recalledItems(await listMemories(snapshot), ANALYST_BRIEFS[analyst], mask),
    ...(await goalsUnderReview(snapshot, review, mask)),
    ...(await previousItems(db, review, mask, analyst)),
  ];
  return {
    id: transcriptId(review.id, analyst),
    reviewId: review.id,
    analyst,
    context,
    rounds: [],
    window: chatWindowSchema.parse({}),
    doing: null,
    report: null,
    refs: context.flatMap(({ ref }) => ref ?? []),
  };
}
