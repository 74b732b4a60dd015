import { findDeleted } from '../store/copies';
import type { Database } from '../store/database';
import type { Activity } from '../store/records/activity';
import type { ReviewDiff } from '../store/records/review';

export interface ListedDiff extends ReviewDiff {
  state: 'pending' | 'conflict' | 'accepted' | 'dismissed';
  /** While it stands accepted: the entry that undoes it. */
  entry?: Activity;
}

/** In the order proposed, without those about something that has been deleted. */
export async function listDiffs(db: Database, reviewId: string): Promise<ListedDiff[]> {
  const diffs = await db.reviewDiffs.where({ reviewId }).sortBy('createdAt');
  const entries = await db.activity.bulkGet(diffs.map(({ activityId }) => activityId ?? ''));
  const deleted = await findDeleted(
    db,
    diffs.flatMap(({ refs }) => refs),
  );
  return diffs.flatMap((diff, at): ListedDiff[] => {
    const entry = entries[at];
    if (diff.activityId && !entry?.undoneAt) return [{ ...diff, state: 'accepted', entry }];
    if (diff.refs.some((ref) => deleted.has(ref))) return [];
    return [{ ...diff, state: diff.dismissed ? 'dismissed' : diff.conflict ? 'conflict' : 'pending' }];
  });
}

export function isOpen({ state }: ListedDiff): boolean {
  return state === 'pending' || state === 'conflict';
}

export async function setDismissed(db: Database, id: string, dismissed: boolean): Promise<void> {
  await db.reviewDiffs.update(id, { dismissed });
}

export interface Wording {
  /** What it changes, where the summary names that first: a goal's title. */
  subject: string | null;
  label: string;
  change: { before: string; after: string } | null;
}

const ARROW = /^([^→“]*?): ([^→]+) → ([^→]+)$/;
// An amount holds no plain space, but in many locales one that does not break.
const FROM_TO = /^((?:(?! from ).)*) from ([^ ]*\p{Nd}[^ ]*) to ([^ ]*\p{Nd}[^ ”]*)$/u;

/** Takes "In “House”: Target: $1 → $2", or "… from $1 to $2", apart. Any other summary is its own label. */
export function wordingOf(summary: string): Wording {
  const [, subject = null, rest = summary] = /^In “(.*?)”: (.*)$/s.exec(summary) ?? [];
  const [, label, before, after] = ARROW.exec(rest) ?? FROM_TO.exec(rest) ?? [];
  return label && before && after
    ? { subject, label, change: { before, after } }
    : { subject, label: rest, change: null };
}
