import type { ColumnRole, Statement } from '../../statements/statement';
import { type LaidOut, layOut, storeBlocks } from '../../store/blocks';
import { atomically, type Database } from '../../store/database';
import { InputError, validated } from '../../store/input-error';
import { accountSchema, balanceSchema, holdingsSchema } from '../../store/records/account';
import { type Activity, BY_USER } from '../../store/records/activity';
import { newRecord, refTo } from '../../store/records/common';
import { importSchema } from '../../store/records/import';
import { sameValue } from '../../store/same-value';
import { undo } from '../../store/undo';
import { withdrawImport } from '../../store/withdraw';
import { write } from '../../store/write';
import { identityOf, labelOf } from './choose-account';
import { type PartChoice, type Plan, planImport } from './plan';
import { movesOf } from './workspace';

export interface ImportOptions {
  /** The file's name. */
  name: string;
  hash?: string;
  transcribed?: boolean;
  /** By the place of the account in the statement. */
  choices?: Array<PartChoice | undefined>;
  /** To remember for this layout and these accounts. */
  answers?: Record<string, string>;
  columns?: ColumnRole[];
  onStep?: (step: 'compare' | 'save') => void;
}

/** What a preview showed. If the import would now do anything else, it is refused. */
export interface Previewed {
  plan: Plan;
  /** The plan's rows in their blocks, which saves planning again while the ledger is as it was. */
  laid?: LaidOut;
}

export interface Imported {
  importId: string;
  /** For each account of the statement. */
  accountIds: string[];
  added: number;
  entry: Activity | null;
}

function outlineOf({ parts }: Plan): unknown {
  return parts.map(({ account, isNewAccount, fates }) => [
    isNewAccount || account.name,
    account.currency,
    fates,
  ]);
}

async function settle(
  db: Database,
  statement: Statement,
  { choices, onStep }: ImportOptions,
  previewed?: Previewed,
): Promise<Required<Previewed>> {
  if (previewed?.laid && (await previewed.plan.space.isCurrent()))
    return { plan: previewed.plan, laid: previewed.laid };
  onStep?.('compare');
  const plan = await planImport(db, statement, choices);
  if (previewed && !sameValue(outlineOf(previewed.plan), outlineOf(plan)))
    throw new InputError(
      'Your ledger has changed since this preview, so nothing was imported. Check it again.',
    );
  return { plan, laid: await layOut(db, movesOf(plan.space)) };
}

async function store(
  db: Database,
  { importId, space, parts }: Plan,
  laid: LaidOut,
  statement: Statement,
  options: ImportOptions,
): Promise<void> {
  const { name, hash = null, transcribed = false, answers = {}, columns } = options;
  const { fingerprint } = statement;
  // Later than every import before it, since of two statements for one day the later wins.
  const createdAt = Math.max(Date.now(), Number((await db.imports.orderBy('createdAt').lastKey()) ?? 0) + 1);
  for (const { account, given, balances, holdings } of parts) {
    await db.accounts.put(
      validated(accountSchema, account.ending ? account : { ...account, ...identityOf(given) }),
    );
    await db.balances.bulkAdd(balances.map((balance) => validated(balanceSchema, { ...balance, createdAt })));
    if (holdings) await db.holdings.add(validated(holdingsSchema, { ...holdings, createdAt }));
    const id = `${fingerprint} ${account.id}`;
    const earlier = await db.layouts.get(id);
    await db.layouts.put({
      id,
      fingerprint,
      accountId: account.id,
      label: labelOf(given),
      answers: { ...earlier?.answers, ...answers },
      columns,
      usedAt: createdAt,
    });
  }
  await db.categories.bulkPut(space.categoriser.created);
  await storeBlocks(db, laid);
  const record = {
    ...newRecord(),
    id: importId,
    createdAt,
    name,
    hash,
    transcribed,
    parts: parts.map((part) => part.record),
  };
  await db.imports.add(validated(importSchema, record));
}

/** Adds what is new in a statement to the ledger, all of it or none. */
export function importStatement(
  db: Database,
  statement: Statement,
  options: ImportOptions,
  previewed?: Previewed,
): Promise<Imported> {
  return atomically(db, async () => {
    const { plan, laid } = await settle(db, statement, options, previewed);
    options.onStep?.('save');
    const { importId, parts } = plan;
    const entry = await write(db, { actor: 'import' }, 'Imported a statement', async (change) => {
      change.subject = options.name;
      await store(db, plan, laid, statement, options);
      change.edits.push({ op: 'import', ref: refTo('imports', importId) });
    });
    const added = parts.reduce((sum, { record }) => sum + record.added, 0);
    return { importId, accountIds: parts.map(({ account }) => account.id), added, entry };
  });
}

/**
 * Takes back a whole import, however long ago it was made. Rows that another import also supplied stay.
 * Edited rows go too, so ask `wouldLoseEdits` first.
 */
export async function undoImport(db: Database, importId: string): Promise<Activity | null> {
  const entries = await db.activity.where('refs').equals(refTo('imports', importId)).toArray();
  const entry = entries.find(({ edits, undoneAt }) => !undoneAt && edits.some(({ op }) => op === 'import'));
  if (entry) return undo(db, entry.id, { force: true });
  return write(db, BY_USER, 'Undid an import', (change) => withdrawImport(db, change, importId));
}
