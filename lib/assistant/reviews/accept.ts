import { overwritesLaterEdit } from '../../reviews/baseline';
import { isOpen, listDiffs } from '../../reviews/diffs';
import { atomically, type Database } from '../../store/database';
import { InputError } from '../../store/input-error';
import type { Activity } from '../../store/records/activity';
import type { ReviewDiff } from '../../store/records/review';
import { rehearse } from '../../store/rehearse';
import { write } from '../../store/write';
import { readMask } from '../masking';
import { toolNamed } from '../tools';
import { applyAndCollect } from './collect';

type Conflict = NonNullable<ReviewDiff['conflict']>;

const BY_REVIEW = { actor: 'review' } as const;
const CHANGED_SINCE = 'This has been changed since the review read it, so it stays as it is.';

/** It rolls back the transaction in which the diff was tried. */
class InConflict extends InputError {
  constructor(
    readonly now: string | null,
    reason = CHANGED_SINCE,
  ) {
    super(reason);
  }
}

/** Works the call out again on today's records. It stands only if it reads the same and overwrites no later edit. */
async function applyDiff(db: Database, diff: ReviewDiff): Promise<Activity[]> {
  const tool = toolNamed(diff.tool);
  const context = { db, origin: BY_REVIEW, mask: await readMask(db) };
  const change = tool.effect === 'write' ? await tool.plan(diff.input, context) : null;
  if (!change || !('apply' in change))
    throw new InConflict(null, 'This is already so, or no longer applies.');
  if (change.summary !== diff.summary) throw new InConflict(change.summary);
  const entries = await applyAndCollect(db, change);
  const edits = entries.flatMap((entry) => entry.edits);
  if (await overwritesLaterEdit(db, diff.baseline, edits)) throw new InConflict(null);
  // Put back, so that the next diff can tell what this one made from what the user did.
  await db.activity.bulkAdd(entries);
  return entries;
}

function conflictOf(error: unknown): Conflict {
  if (error instanceof InConflict) return { reason: error.message, now: error.now };
  // A tool words its refusals for the model.
  if (error instanceof InputError) return { reason: 'This no longer fits your records.', now: null };
  throw error;
}

/** Marks the diffs that could not be accepted as things stand, and changes no record. */
export async function checkDiffs(db: Database, reviewId: string): Promise<void> {
  for (const diff of (await listDiffs(db, reviewId)).filter(isOpen)) {
    const conflict = await rehearse(db, async () => await applyDiff(db, diff)).then(() => null, conflictOf);
    if (conflict || diff.conflict) await db.reviewDiffs.update(diff.id, { conflict });
  }
}

/** One entry stands for all, so that one Undo takes them all back. */
async function logAsOne(db: Database, applied: Map<string, Activity[]>): Promise<string | null> {
  const entries = [...applied.values()].flat();
  await db.activity.bulkDelete(entries.map(({ id }) => id));
  const action =
    applied.size === 1 ? 'Accepted a review’s change' : `Accepted ${applied.size} of a review’s changes`;
  const entry = await write(db, BY_REVIEW, action, async (change) => {
    change.subject = [...new Set(entries.flatMap(({ subject }) => subject ?? []))].join(' · ') || null;
    change.edits.push(...entries.flatMap(({ edits }) => edits));
  });
  for (const [id, own] of applied) {
    const made = own.flatMap(({ edits }) => edits.flatMap(({ op, ref }) => (op === 'add' ? ref : [])));
    await db.reviewDiffs.update(id, { activityId: entry?.id ?? null, conflict: null, made });
  }
  return entry?.id ?? null;
}

/** Applies, in one transaction, those of the diffs that are not in conflict. Returns the id of its activity entry. */
export async function acceptDiffs(db: Database, reviewId: string, ids: string[]): Promise<string | null> {
  let trying: string | undefined;
  try {
    return await atomically(db, async () => {
      const applied = new Map<string, Activity[]>();
      for (const diff of (await listDiffs(db, reviewId)).filter(
        (one) => isOpen(one) && ids.includes(one.id),
      )) {
        trying = diff.id;
        applied.set(diff.id, await applyDiff(db, diff));
      }
      trying = undefined;
      return await logAsOne(db, applied);
    });
  } catch (error) {
    if (!trying) throw error;
    // IndexedDB cannot roll back part of a transaction, so the rest are tried again without this one.
    await db.reviewDiffs.update(trying, { conflict: conflictOf(error) });
    return acceptDiffs(
      db,
      reviewId,
      ids.filter((id) => id !== trying),
    );
  }
}
