import { addDays } from '../../finance/dates';
import { blocksBetween, type RowMove } from '../../store/blocks';
import type { Database } from '../../store/database';
import type { Account } from '../../store/records/account';
import type { ImportPart, Layout } from '../../store/records/import';
import type { DeletedMark, Transaction } from '../../store/records/transaction';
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
  parts: Array<ImportPart & { importId: string }>;
  layouts: Layout[];
  categoriser: Categoriser;
}

export async function openWorkspace(
  db: Database,
  fingerprint: string,
  period: Period | null,
): Promise<Workspace> {
  const near = period
    ? await blocksBetween(db, addDays(period.from, -MARGIN_DAYS), addDays(period.to, MARGIN_DAYS)).toArray()
    : [];
  const ids = new Set(near.map(({ id }) => id));
  const moved = (await db.blocks.where('movedIds').above('').distinct().toArray()).filter(
    ({ id }) => !ids.has(id),
  );
  const stored = new Map<string, Transaction>();
  const marks = new Map<string, DeletedMark[]>();
  for (const { accountId, rows, deleted } of [...near, ...moved]) {
    for (const row of rows) stored.set(row.id, row);
    marks.set(accountId, [...(marks.get(accountId) ?? []), ...deleted]);
  }
  return {
    accounts: new Map((await db.accounts.toArray()).map((account) => [account.id, account])),
    stored,
    rows: new Map(stored),
    marks,
    parts: (await db.imports.toArray()).flatMap(({ id, parts }) =>
      parts.map((part) => ({ ...part, importId: id })),
    ),
    layouts: await layoutsFor(db, fingerprint),
    categoriser: new Categoriser(await db.rules.toArray(), await listCategories(db)),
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
