import type { WorkBasis } from '../figures/evidence';
import type { Database } from '../store/database';
import { refTo } from '../store/records/common';
import type { Round } from '../store/records/message';
import type { Review, Transcript } from '../store/records/review';
import type { Spend } from '../usage/spending';
import { spentOn } from './cost';
import { figureFacts, readTranscripts } from './report';

/** All that a review's page shows, but its diffs. */
export interface Overview {
  review: Review;
  previous: Review | undefined;
  transcripts: Transcript[];
  goalTitles: string[];
  spent: Spend;
}

export async function readOverview(db: Database, id: string): Promise<Overview | null> {
  const review = await db.reviews.get(id);
  if (!review) return null;
  return {
    review,
    previous: await db.reviews.get(review.previousId ?? ''),
    transcripts: await readTranscripts(db, review),
    goalTitles: (await db.goals.bulkGet(review.goalIds)).flatMap((goal) => goal?.title ?? []),
    spent: await spentOn(db, id),
  };
}

/** What a figure may be traced to: the key figures, and what these analysts read. Never another's report. */
export function basisOf({ review, previous }: Overview, transcripts: Transcript[]): WorkBasis {
  const text = figureFacts(review, previous);
  const figures: Round = {
    epoch: 0,
    blocks: [{ type: 'tool_use', id: review.id, name: 'key_figures', input: {} }],
    results: [{ toolUseId: review.id, label: 'The review’s key figures', text, isError: false, refs: [] }],
  };
  return {
    rounds: [figures, ...transcripts.flatMap(({ rounds }) => rounds)],
    refs: transcripts.flatMap(({ context }) => context.flatMap(({ ref }) => ref ?? [])),
  };
}

/** For the amounts that reviews wrote to a goal: what the analysts read whose changes to it were accepted. */
export async function basisForGoal(db: Database, goalId: string): Promise<WorkBasis> {
  const ref = refTo('goals', goalId);
  const diffs = await db.reviewDiffs.where('refs').equals(ref).or('made').equals(ref).toArray();
  const accepted = diffs.filter(({ activityId }) => activityId);
  const bases: WorkBasis[] = [];
  for (const [reviewId, own] of Map.groupBy(accepted, (diff) => diff.reviewId)) {
    const overview = await readOverview(db, reviewId);
    const wrote = ({ analyst }: Transcript): boolean => own.some((diff) => diff.analyst === analyst);
    if (overview) bases.push(basisOf(overview, overview.transcripts.filter(wrote)));
  }
  return { rounds: bases.flatMap(({ rounds }) => rounds), refs: bases.flatMap(({ refs = [] }) => refs) };
}
