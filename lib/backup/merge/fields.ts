import type { Activity } from '../../store/records/activity';
import { type Ref, refTo } from '../../store/records/common';
import { sameValue } from '../../store/same-value';
import type { Row } from '../contents';
import type { Rule } from '../tables';

type Fields = Record<string, unknown>;
/** Above zero when their change of a field is the later one, below when ours is, and zero when no log tells. */
export type Lead = (field: string) => number;

function timesIn(activity: Activity[]): Map<Ref, Map<string, number>> {
  const times = new Map<Ref, Map<string, number>>();
  const note = (ref: Ref, changed: object, at: number): void => {
    const fields = times.get(ref) ?? new Map<string, number>();
    for (const field of Object.keys(changed)) fields.set(field, Math.max(at, fields.get(field) ?? 0));
    times.set(ref, fields);
  };
  for (const { edits, at } of activity) {
    for (const edit of edits) {
      if (edit.op === 'update') note(edit.ref, edit.after, at);
      for (const { id, before, after } of edit.op === 'rows' ? edit.rows : [])
        if (before && after) note(refTo('transactions', id), after, at);
    }
  }
  return times;
}

/** When each side last changed each field, by its activity log. */
export class Edits {
  private readonly ours;
  private readonly theirs;

  constructor(ours: Activity[], theirs: Activity[]) {
    this.ours = timesIn(ours);
    this.theirs = timesIn(theirs);
  }

  of(table: string, id: string): Lead {
    const [ours, theirs] = [this.ours.get(refTo(table, id)), this.theirs.get(refTo(table, id))];
    return (field) => (theirs?.get(field) ?? 0) - (ours?.get(field) ?? 0);
  }
}

function isSameRow(a: object, b: object): boolean {
  return Object.keys({ ...a, ...b }).every((field) => sameValue((a as Fields)[field], (b as Fields)[field]));
}

export function unlessSame<T extends object>(ours: T, merged: T): T {
  return isSameRow(ours, merged) ? ours : merged;
}

function withMissingItems(winner: unknown, loser: unknown, key: string): unknown {
  if (!Array.isArray(winner) || !Array.isArray(loser)) return winner;
  const names = new Set(winner.map((item: Fields) => item[key]));
  return [...winner, ...loser.filter((item: Fields) => !names.has(item[key]))];
}

/** Each field from the side that changed it last. Where the fields would not fit together, the newer row whole. */
export function mergeFields<T extends Row>(
  ours: T,
  theirs: T,
  lead: Lead,
  { schema, lists = {}, oursFirst }: Rule,
): T {
  if (isSameRow(ours, theirs)) return ours;
  const [a, b] = [ours as Fields, theirs as Fields];
  const age = oursFirst ? 0 : Number(b.updatedAt ?? 0) - Number(a.updatedAt ?? 0);
  const newer = age > 0 ? theirs : ours;
  // Amounts mean nothing apart from their currency.
  if (a.currency !== b.currency) return (lead('currency') || age) > 0 ? theirs : ours;
  const fields = Object.keys({ ...a, ...b }).map((field) => {
    // A file is its hash, so ours need not be written again.
    if (a[field] instanceof Blob) return [field, a[field]];
    const [winner, loser] = (lead(field) || age) > 0 ? [b[field], a[field]] : [a[field], b[field]];
    // An empty field wins only where someone emptied it.
    if (!lead(field) && (winner ?? null) === null) return [field, loser ?? winner];
    const itemKey = (lists as Record<string, string>)[field];
    return [field, itemKey ? withMissingItems(winner, loser, itemKey) : winner];
  });
  const merged = Object.fromEntries(fields) as T;
  return schema.safeParse(merged).success ? merged : newer;
}
