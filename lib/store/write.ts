/**
 * The one write path for the user's records. Invariants:
 * 1. A record is validated before it is stored.
 * 2. A write's edits and its activity entry commit together, or not at all.
 * 3. The entry holds enough to undo the write. A write that changed nothing leaves no entry.
 * 4. A deleted record lives on only in its entry, and only until `purgeAt`.
 *
 * A conversation is its own log, so adding to one does not pass through here. Deleting from one does.
 */
import type * as z from 'zod';
import { nextActivityAt } from './activity';
import { moveRows, type RowMove } from './blocks';
import { atomically, type Database } from './database';
import { InputError, validated } from './input-error';
import { accountSchema, balanceSchema, holdingsSchema } from './records/account';
import type { Activity, Edit, Origin } from './records/activity';
import { budgetSchema } from './records/budget';
import { categorySchema, ruleSchema } from './records/category';
import { chatSchema, proposalSchema } from './records/chat';
import { newRecord, refTo } from './records/common';
import { debtTermsSchema, payoffPlanSchema } from './records/debt';
import { documentSchema } from './records/document';
import { findingSchema, goalItemSchema, goalSchema, goalValueSchema } from './records/goal';
import { importSchema } from './records/import';
import { securitySchema, targetSchema } from './records/investment';
import { memorySchema } from './records/memory';
import { messageSchema } from './records/message';
import { priceSchema, rateSchema } from './records/rate';
import { recurringSchema } from './records/recurring';
import { reviewSchema } from './records/review';
import { signalSchema } from './records/signal';
import { removedRows, rowEditOf, SOME_ROWS } from './row-edits';
import { sameValue } from './same-value';

export const DELETION_UNDO_MS = 30_000;

const SCHEMAS = {
  chats: chatSchema,
  messages: messageSchema,
  proposals: proposalSchema,
  memories: memorySchema,
  documents: documentSchema,
  goals: goalSchema,
  goalValues: goalValueSchema,
  goalItems: goalItemSchema,
  findings: findingSchema,
  signals: signalSchema,
  accounts: accountSchema,
  balances: balanceSchema,
  holdings: holdingsSchema,
  imports: importSchema,
  categories: categorySchema,
  rules: ruleSchema,
  budgets: budgetSchema,
  recurring: recurringSchema,
  debts: debtTermsSchema,
  payoffPlans: payoffPlanSchema,
  securities: securitySchema,
  targets: targetSchema,
  prices: priceSchema,
  rates: rateSchema,
  reviews: reviewSchema,
};
export type RecordTable = keyof typeof SCHEMAS;
export type RecordOf<T extends RecordTable> = z.infer<(typeof SCHEMAS)[T]>;
type Fields = Record<string, unknown>;

/** Up to this many rows, an edit names each, so that its subject is erased with them. */
const MOST_NAMED_ROWS = 20;

function refsOf(edit: Edit): string[] {
  const rows = edit.op === 'rows' && edit.rows.length <= MOST_NAMED_ROWS ? edit.rows : [];
  return [edit.ref, ...rows.map(({ id }) => refTo('transactions', id))];
}

function updateOf(ref: string, fields: string[], current: Fields, next: Fields): Edit | null {
  const changed = fields.filter((field) => !sameValue(current[field], next[field]));
  const pick = (record: Fields): Fields => Object.fromEntries(changed.map((field) => [field, record[field]]));
  return changed.length > 0 ? { op: 'update', ref, before: pick(current), after: pick(next) } : null;
}

export class Change {
  readonly edits: Edit[] = [];
  /** Names what was changed, for the activity log. */
  subject: string | null = null;
  undoOf: string | undefined;

  constructor(private readonly db: Database) {}

  async add<T extends RecordTable>(table: T, record: RecordOf<T>): Promise<void> {
    await this.db.table(table).add(validated<Fields>(SCHEMAS[table], record));
    this.edits.push({ op: 'add', ref: refTo(table, record.id) });
  }

  async update<T extends RecordTable>(table: T, id: string, patch: Partial<RecordOf<T>>): Promise<void> {
    const current = await this.find(table, id);
    const next = validated<Fields>(SCHEMAS[table], { ...current, ...patch });
    const edit = updateOf(refTo(table, id), Object.keys(patch), current, next);
    if (!edit) return;
    await this.db.table(table).put('updatedAt' in next ? { ...next, updatedAt: Date.now() } : next);
    this.edits.push(edit);
  }

  /** Changes fields of a setting's value. Each setting has a shape of its own, so the caller validates. */
  async updateSetting(id: string, patch: Fields): Promise<void> {
    const current = (await this.find('settings', id)).value as Fields;
    const edit = updateOf(refTo('settings', id), Object.keys(patch), current, patch);
    if (!edit) return;
    await this.db.settings.put({ id, value: { ...current, ...patch } });
    this.edits.push(edit);
  }

  /** Adds the record with this id, or updates it where it exists. */
  async put<T extends RecordTable>(
    table: T,
    id: string,
    fields: Omit<RecordOf<T>, 'id' | 'createdAt' | 'updatedAt'>,
  ): Promise<void> {
    if (await this.db.table(table).get(id)) await this.update(table, id, fields as Partial<RecordOf<T>>);
    else await this.add(table, { ...newRecord(), ...fields, id } as RecordOf<T>);
  }

  async remove(table: RecordTable, id: string): Promise<void> {
    const before = await this.find(table, id);
    await this.db.table(table).delete(id);
    this.edits.push({ op: 'remove', ref: refTo(table, id), before });
  }

  /** Adds, changes and removes transactions. */
  async moveRows(moves: RowMove[]): Promise<void> {
    const rows = (await moveRows(this.db, moves)).flatMap((move) => rowEditOf(move) ?? []);
    if (rows.length > 0) this.edits.push({ op: 'rows', ref: SOME_ROWS, rows });
  }

  private async find(table: RecordTable | 'settings', id: string): Promise<Fields> {
    const record = await this.db.table<Fields>(table).get(id);
    if (!record) throw new InputError('That has been deleted.');
    return record;
  }
}

/** Returns the entry that undoes the write, or null when it changed nothing. */
export function write(
  db: Database,
  origin: Origin,
  action: string,
  body: (change: Change) => Promise<void>,
): Promise<Activity | null> {
  return atomically(db, async () => {
    const change = new Change(db);
    await body(change);
    const { edits, subject, undoOf } = change;
    if (edits.length === 0) return null;
    const at = await nextActivityAt(db);
    const refs = [...new Set(edits.flatMap(refsOf))];
    const entry: Activity = { ...origin, id: crypto.randomUUID(), at, action, subject, edits, refs, undoOf };
    if (edits.some((edit) => edit.op === 'remove') || removedRows(edits).length > 0)
      entry.purgeAt = Date.now() + DELETION_UNDO_MS;
    await db.activity.add(entry);
    return entry;
  });
}
