import { addDays } from '../../finance/dates';
import type { Currency } from '../../finance/money';
import { readSettings } from '../../settings/settings';
import { blocksBetween, type RowMove } from '../../store/blocks';
import { consistently, type Database } from '../../store/database';
import type { Account } from '../../store/records/account';
import type { Category, Rule } from '../../store/records/category';
import type { ImportPart, ImportRecord, Layout } from '../../store/records/import';
import type { Block, DeletedMark, Transaction } from '../../store/records/transaction';
import { revisionOf } from '../../store/revisions';
import { listCategories } from '../categories';
import { Categoriser } from '../categorise';
import type { Period } from '../coverage';

/** Far enough around a file to find a refund's purchase, or a row whose date the user moved. */
const MARGIN_DAYS = 62;

/** The part of the ledger that an import can touch, in memory. Nothing here is stored until the commit. */
export interface Workspace {
  accounts: Map<string, Account>;
  stored: Map<string, Transaction>;
  /** As they will be. A changed row is a new object. */
  rows: Map<string, Transaction>;
  marks: Map<string, DeletedMark[]>;
  imports: ImportRecord[];
  /** Of those imports, and of the file's accounts as each is planned. */
  parts: Array<ImportPart & { importId: string }>;
  layouts: Layout[];
  categoriser: Categoriser;
  /** The household's own, for a file that names none. */
  currency: Currency;
  /** Whether all that it was made from is still as it was. */
  isCurrent: () => Promise<boolean>;
}

/** Everything that a plan rests on. A plan is reused while this is the same, so it may read nothing else. */
interface Basis {
  /** Their revision stands for the rows. */
  rows: unknown;
  accounts: Account[];
  imports: ImportRecord[];
  layouts: Layout[];
  rules: Rule[];
  categories: Category[];
  currency: Currency;
}

async function readBasis(db: Database, fingerprint: string): Promise<Basis> {
  const [revision, blocks, accounts, imports, layouts, rules, categories, { currency }] = await Promise.all([
    revisionOf(db, 'blocks'),
    db.blocks.count(),
    db.accounts.toArray(),
    db.imports.toArray(),
    layoutsFor(db, fingerprint),
    db.rules.toArray(),
    listCategories(db),
    readSettings(db),
  ]);
  // Blocks without a revision could be any.
  const rows = revision ?? (blocks > 0 ? crypto.randomUUID() : null);
  return { rows, accounts, imports, layouts, rules, categories, currency };
}

async function blocksNear(db: Database, period: Period | null): Promise<Block[]> {
  const [near, moved] = await Promise.all([
    period
      ? blocksBetween(db, addDays(period.from, -MARGIN_DAYS), addDays(period.to, MARGIN_DAYS)).toArray()
      : [],
    db.blocks.where('movedIds').above('').distinct().toArray(),
  ]);
  const ids = new Set(near.map(({ id }) => id));
  return [...near, ...moved.filter(({ id }) => !ids.has(id))];
}

export async function openWorkspace(
  db: Database,
  fingerprint: string,
  period: Period | null,
): Promise<Workspace> {
  const [basis, blocks] = await consistently(db, () =>
    Promise.all([readBasis(db, fingerprint), blocksNear(db, period)]),
  );
  const stored = new Map<string, Transaction>();
  const marks = new Map<string, DeletedMark[]>();
  for (const { accountId, rows, deleted } of blocks) {
    for (const row of rows) stored.set(row.id, row);
    marks.set(accountId, [...(marks.get(accountId) ?? []), ...deleted]);
  }
  const { accounts, imports, layouts, rules, categories, currency } = basis;
  const seen = JSON.stringify(basis);
  return {
    accounts: new Map(accounts.map((account) => [account.id, account])),
    stored,
    rows: new Map(stored),
    marks,
    imports,
    parts: imports.flatMap(({ id, parts }) => parts.map((part) => ({ ...part, importId: id }))),
    layouts,
    categoriser: new Categoriser(rules, categories),
    currency,
    isCurrent: async () => JSON.stringify(await readBasis(db, fingerprint)) === seen,
  };
}

/** The most recently used first. */
export async function layoutsFor(db: Database, fingerprint: string): Promise<Layout[]> {
  return (await db.layouts.where({ fingerprint }).toArray()).sort((a, b) => b.usedAt - a.usedAt);
}

export function movesOf({ rows, stored }: Workspace): RowMove[] {
  return [...rows.values()]
    .filter((row) => row !== stored.get(row.id))
    .map((after) => ({ before: stored.get(after.id), after }));
}
