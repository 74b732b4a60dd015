/**
 * Transactions live in account-month blocks, and this is the only code that lays one out. Invariants:
 * 1. A row is validated before it is stored, and lies in the block of its account and date.
 * 2. The two sides of a transfer point at each other, or neither does.
 * 3. A row and the mark of its deletion never exist together.
 */
import { monthOf } from '../finance/dates';
import type { Database } from './database';
import { InputError, validated } from './input-error';
import { type Block, type DeletedMark, type Transaction, transactionSchema } from './records/transaction';

/** A row added (no `before`), changed, or removed (no `after`, and perhaps leaving a mark). */
export interface RowMove {
  before?: Transaction;
  after?: Transaction;
  mark?: DeletedMark;
}

export const blockIdOf = (row: Transaction): string => `${monthOf(row.date)}/${row.accountId}`;

/** A mark lies where a re-import looks: in the month that the bank gave. */
const markBlockIdOf = (row: Transaction): string => `${monthOf((row.original ?? row).date)}/${row.accountId}`;

export function accountIdOf(blockId: string): string {
  return blockId.slice(blockId.indexOf('/') + 1);
}

export function blockOf(id: string, rows: Transaction[], deleted: DeletedMark[]): Block {
  const sorted = rows.toSorted((a, b) => (a.date < b.date ? -1 : a.date > b.date ? 1 : 0));
  const movedIds = sorted.filter((row) => monthOf(row.id) !== monthOf(id)).map((row) => row.id);
  return { id, accountId: accountIdOf(id), rows: sorted, deleted, movedIds };
}

export function blocksBetween(
  db: Database,
  from: string,
  to: string,
): ReturnType<Database['blocks']['toCollection']> {
  return db.blocks.where(':id').between(monthOf(from), `${monthOf(to)}/\uffff`);
}

export async function findRows(db: Database, ids: string[]): Promise<Map<string, Transaction>> {
  const wanted = new Set(ids);
  const found = new Map<string, Transaction>();
  const collect = (blocks: Block[]): void => {
    for (const { rows } of blocks) for (const row of rows) if (wanted.has(row.id)) found.set(row.id, row);
  };
  for (const month of new Set(ids.map(monthOf))) collect(await blocksBetween(db, month, month).toArray());
  if (found.size < wanted.size) collect(await db.blocks.where('movedIds').above('').distinct().toArray());
  return found;
}

/** The moves, with both sides of every pair that they would break let go. */
async function withWholePairs(db: Database, moves: RowMove[]): Promise<RowMove[]> {
  const byId = new Map(moves.map((move) => [(move.after ?? move.before)?.id, move]));
  const repaired = moves.filter(({ before, after }) => before?.transferId !== after?.transferId);
  const partners = repaired.flatMap(({ before, after }) =>
    [before?.transferId ?? [], after?.transferId ?? []].flat(),
  );
  const outside = await findRows(
    db,
    partners.filter((id) => !byId.has(id)),
  );
  const partnerOf = (id: string): string | undefined =>
    (byId.has(id) ? byId.get(id)?.after : outside.get(id))?.transferId;
  const isAlone = (row: Transaction): boolean =>
    row.transferId !== undefined && partnerOf(row.transferId) !== row.id;
  const freed = ({ transferId: _, ...row }: Transaction): Transaction => row;
  const alone = new Set(repaired.filter(({ after }) => after && isAlone(after)));
  const left = [...outside.values()].filter((row) => byId.has(row.transferId) && isAlone(row));
  return [
    ...moves.map((move) => (move.after && alone.has(move) ? { ...move, after: freed(move.after) } : move)),
    ...left.map((before) => ({ before, after: freed(before) })),
  ];
}

/** Returns the moves as made. A row that came back carries the mark that it replaced. */
export async function moveRows(db: Database, wanted: RowMove[]): Promise<RowMove[]> {
  const moves = (await withWholePairs(db, wanted)).map((move) => ({ ...move }));
  const ids = new Set<string>();
  for (const { before, after } of moves)
    for (const row of [before, after]) if (row) ids.add(blockIdOf(row)).add(markBlockIdOf(row));
  const stored = await db.blocks.bulkGet([...ids]);
  const open = new Map(
    [...ids].map((id, at) => {
      const { rows = [], deleted = [] } = stored[at] ?? {};
      return [
        id,
        {
          rows: new Map(rows.map((row) => [row.id, row])),
          marks: new Map(deleted.map((mark) => [mark.id, mark])),
        },
      ];
    }),
  );
  const accounts = new Set(await db.accounts.toCollection().primaryKeys());
  for (const move of moves) {
    const { before, after } = move;
    const from = before && open.get(blockIdOf(before));
    const to = after && open.get(blockIdOf(after));
    if (from && from !== to) from.rows.delete(before.id);
    if (before && !to && move.mark) open.get(markBlockIdOf(before))?.marks.set(before.id, move.mark);
    if (!to) continue;
    if (!accounts.has(after.accountId)) throw new InputError('That account has been deleted.');
    to.rows.set(after.id, validated(transactionSchema, after));
    const marks = open.get(markBlockIdOf(after))?.marks;
    move.mark = marks?.get(after.id);
    marks?.delete(after.id);
  }
  const blocks = [...open].map(([id, { rows, marks }]) =>
    blockOf(id, [...rows.values()], [...marks.values()]),
  );
  const isEmpty = ({ rows, deleted }: Block): boolean => rows.length + deleted.length === 0;
  await db.blocks.bulkPut(blocks.filter((block) => !isEmpty(block)));
  await db.blocks.bulkDelete(blocks.filter(isEmpty).map(({ id }) => id));
  return moves;
}

/** The row at another amount. The last part of a split takes up the difference. */
export function withAmount(row: Transaction, amount: number): Transaction {
  const splits = row.splits?.map((split, at, all) =>
    at === all.length - 1 ? { ...split, amount: split.amount + amount - row.amount } : split,
  );
  return splits ? { ...row, amount, splits } : { ...row, amount };
}
