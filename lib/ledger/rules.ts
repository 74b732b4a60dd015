import type { RowMove } from '../store/blocks';
import type { Database } from '../store/database';
import { InputError } from '../store/input-error';
import type { Activity, Origin } from '../store/records/activity';
import type { Category, Rule } from '../store/records/category';
import { newRecord } from '../store/records/common';
import type { Transaction } from '../store/records/transaction';
import { withdrawCategory } from '../store/withdraw';
import { type Change, write } from '../store/write';
import { listCategories } from './categories';
import { ruleMatches } from './categorise';
import { mapMonths } from './rows';

export type RuleInput = Pick<Rule, 'match' | 'pattern' | 'categoryId'>;

async function rowsWhere(db: Database, test: (row: Transaction) => boolean): Promise<Transaction[]> {
  return (await mapMonths(db, {}, (rows) => rows.filter(test))).flat();
}

/** The rows that the rule would change. What the user chose or split by hand is never among them. */
export function rowsForRule(db: Database, rule: RuleInput): Promise<Transaction[]> {
  return rowsWhere(
    db,
    (row) =>
      row.categorisedBy !== 'user' &&
      !row.splits &&
      !row.trade &&
      !row.transferId &&
      row.categoryId !== rule.categoryId &&
      ruleMatches(rule, row),
  );
}

async function putRule(db: Database, change: Change, input: RuleInput): Promise<void> {
  const { categoryId, match } = input;
  const pattern = input.pattern.trim();
  if (!(await listCategories(db)).some(({ id }) => id === categoryId))
    throw new InputError('Choose a category.');
  const rules = await db.rules.toArray();
  const createdAt = Math.max(Date.now(), ...rules.map((rule) => rule.createdAt + 1));
  const same = rules.find(
    (rule) => rule.match === match && rule.pattern.toLowerCase() === pattern.toLowerCase(),
  );
  if (same) await change.update('rules', same.id, { categoryId, createdAt });
  else await change.add('rules', { ...newRecord(), createdAt, match, pattern, categoryId });
}

/** Applies to the rows already there and to every later import. */
export function addRule(db: Database, origin: Origin, input: RuleInput): Promise<Activity | null> {
  return write(db, origin, 'Added a rule', async (change) => {
    change.subject = input.pattern;
    await putRule(db, change, input);
    const rows = await rowsForRule(db, { ...input, pattern: input.pattern.trim() });
    await change.moveRows(
      rows.map((before) => ({
        before,
        after: { ...before, categoryId: input.categoryId, categorisedBy: 'rule' },
      })),
    );
  });
}

/** Its rows keep their categories. */
export function deleteRule(db: Database, origin: Origin, id: string): Promise<Activity | null> {
  return write(db, origin, 'Deleted a rule', (change) => change.remove('rules', id));
}

function isUncategorised(row: Transaction): boolean {
  return row.categoryId === null && !row.splits && !row.transferId && row.categorisedBy !== 'user';
}

/** Suggestions that the user has accepted: they fill only what had no category, and become rules for later imports. */
export function acceptSuggestions(
  db: Database,
  origin: Origin,
  suggestions: Array<{ payee: string; categoryId: string }>,
): Promise<Activity | null> {
  return write(db, origin, 'Applied suggested categories', async (change) => {
    for (const { payee, categoryId } of suggestions)
      await putRule(db, change, { match: 'payee', pattern: payee, categoryId });
    const chosen = new Map(suggestions.map(({ payee, categoryId }) => [payee.toLowerCase(), categoryId]));
    const rows = await rowsWhere(db, (row) => isUncategorised(row) && chosen.has(row.payee.toLowerCase()));
    await change.moveRows(
      rows.map(
        (before): RowMove => ({
          before,
          after: {
            ...before,
            categoryId: chosen.get(before.payee.toLowerCase()) ?? null,
            categorisedBy: 'claude',
          },
        }),
      ),
    );
  });
}

/** The payees of rows without a category, the most frequent first. */
export async function uncategorisedPayees(db: Database): Promise<string[]> {
  const groups = Map.groupBy(
    await rowsWhere(db, (row) => isUncategorised(row) && row.payee !== ''),
    ({ payee }) => payee.toLowerCase(),
  );
  return [...groups.values()].sort((a, b) => b.length - a.length).flatMap((rows) => rows[0]?.payee ?? []);
}

/** Adds a category, or changes the user's own with that `id`. Returns its id. */
export async function saveCategory(
  db: Database,
  origin: Origin,
  { id, name, kind }: Omit<Category, 'id'> & { id?: string },
): Promise<string> {
  const record = { ...newRecord(), name, kind };
  await write(db, origin, id ? 'Edited a category' : 'Added a category', async (change) => {
    const same = (await listCategories(db)).find(
      (other) => other.id !== id && other.name.toLowerCase() === name.trim().toLowerCase(),
    );
    if (same) throw new InputError(`There is already a category named ${same.name}.`);
    change.subject = name;
    await (id ? change.update('categories', id, { name, kind }) : change.add('categories', record));
  });
  return id ?? record.id;
}

/** Its rows become uncategorised, and its rules go with it. */
export function deleteCategory(db: Database, origin: Origin, id: string): Promise<Activity | null> {
  return write(db, origin, 'Deleted a category', (change) => withdrawCategory(db, change, id));
}
