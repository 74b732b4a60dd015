/** Tells, field by field and for any kind of record, whether a write would overwrite a later edit. */
import type { Database } from '../store/database';
import type { Edit } from '../store/records/activity';
import { parseRef, type Ref, refTo } from '../store/records/common';
import type { ReviewDiff } from '../store/records/review';

type Baseline = ReviewDiff['baseline'];
type Leaves = Baseline[string];

/** Kept by code beside the fields that a person edits. */
const BOOKKEEPING = /^\/(updatedAt|setByUser|targetSource)\b/;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** A list's entries are told apart by their ids, so that two milestones or two budget lines are two fields. */
function entriesOf(value: unknown): Array<[string, unknown]> | null {
  if (!isObject(value)) return null;
  if (!Array.isArray(value)) return Object.entries(value);
  const idField = Object.keys(isObject(value[0]) ? value[0] : {}).find((field) => /^id$|Id$/.test(field));
  return idField ? value.map((entry) => [String(entry[idField]), entry]) : null;
}

function leavesOf(value: unknown, path = ''): Leaves {
  const entries = entriesOf(value);
  if (entries) return Object.assign({}, ...entries.map(([key, part]) => leavesOf(part, `${path}/${key}`)));
  const json = JSON.stringify(value ?? null);
  return json === 'null' || json === '[]' || BOOKKEEPING.test(path) ? {} : { [path]: json };
}

interface Alteration {
  ref: Ref;
  before: Leaves;
  after: Leaves;
}

function alterationsIn(edits: Edit[]): Alteration[] {
  return edits.flatMap((edit): Alteration[] => {
    if (edit.op === 'update')
      return [{ ref: edit.ref, before: leavesOf(edit.before), after: leavesOf(edit.after) }];
    if (edit.op === 'remove') return [{ ref: edit.ref, before: leavesOf(edit.before), after: {} }];
    if (edit.op !== 'rows') return [];
    return edit.rows.flatMap(({ id, before, after }) =>
      before ? { ref: refTo('transactions', id), before: leavesOf(before), after: leavesOf(after) } : [],
    );
  });
}

/** Whole records, since a call may also name a field at the value that it had, and so put that value back. */
export async function baselineFor(snapshot: Database, edits: Edit[]): Promise<Baseline> {
  const baseline: Baseline = {};
  for (const { ref, before } of alterationsIn(edits)) {
    const { table, id } = parseRef(ref);
    const record = table === 'transactions' ? null : await snapshot.table(table).get(id);
    if (record !== undefined) baseline[ref] ??= record ? leavesOf(record) : before;
  }
  return baseline;
}

/** A record that is newer than the snapshot may be altered only while reviews alone have written to it. */
async function isReviewsOwn(db: Database, ref: Ref): Promise<boolean> {
  const entries = await db.activity.where('refs').equals(ref).toArray();
  const standing = entries.filter(({ undoneAt, undoOf }) => !undoneAt && !undoOf);
  return standing.some(({ edits }) => edits.some((edit) => edit.op === 'add' && edit.ref === ref))
    ? standing.every(({ actor }) => actor === 'review')
    : false;
}

/** `edits` are what a diff does to the records as they are now. */
export async function overwritesLaterEdit(db: Database, baseline: Baseline, edits: Edit[]): Promise<boolean> {
  for (const { ref, before, after } of alterationsIn(edits)) {
    const known = baseline[ref];
    const paths = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
    const wasEdited = known
      ? paths.some((path) => before[path] !== known[path])
      : !(await isReviewsOwn(db, ref));
    if (wasEdited) return true;
  }
  return false;
}
