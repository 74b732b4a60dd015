/**
 * Transactions live in account-month blocks, and this is the only code that lays one out. Invariants:
 * 1. A row is validated before it is stored, and lies in the block of its account and date.
 * 2. The two sides of a transfer point at each other, or neither does.
 * 3. A row and the mark of its deletion never exist together.
 */
import { monthOf } from '../finance/dates';
import type { Database } from './database';
import { InputError } from './input-error';
import type { Block, DeletedMark, Transaction } from './records/transaction';
import { validatedRows } from './validate-rows';

/** A row added (no `before`), changed, or removed (no `after`, and perhaps leaving a mark). */
export interface RowMove {
  before?: Transaction;
  after?: Transaction;
  mark?: DeletedMark;
}

export const blockIdOf = (row: Pick<Transaction, 'date' | 'accountId'>): string =>
  `${monthOf(row.date)}/${row.accountId}`;

/** The blocks of a row and of its mark. A mark lies where a re-import looks: in the month that the bank gave. */
function placeOf(row: Transaction): { row: string; mark: string } {
  const id = blockIdOf(row);
  return { row: id, mark: row.original ? blockIdOf({ ...row, date: row.original.date }) : id };
}

export function accountIdOf(blockId: string): string {
  return blockId.slice(blockId.indexOf('/') + 1);
}

export const byDate = (a: Transaction, b: Transaction): number =>
  a.date < b.date ? -1 : a.date > b.date ? 1 : 0;

export function blockOf(id: string, rows: Transaction[], deleted: DeletedMark[]): Block {
  const sorted = rows.toSorted(byDate);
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
  const repaired = moves.filter(({ before, after }) => before?.transferId !== after?.transferId);
  if (repaired.length === 0) return moves;
  const byId = new Map(moves.map((move) => [(move.after ?? move.before)?.id, move]));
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

interface OpenBlock {
  rows: Map<string, Transaction>;
  marks: Map<string, DeletedMark>;
}

async function openBlocks(db: Database, ids: string[]): Promise<Map<string, OpenBlock>> {
  const byId = <T extends { id: string }>(all: T[] = []): Map<string, T> =>
    new Map(all.map((one) => [one.id, one]));
  const stored = await db.blocks.bulkGet(ids);
  return new Map(
    ids.map((id, at) => [id, { rows: byId(stored[at]?.rows), marks: byId(stored[at]?.deleted) }]),
  );
}

/** The blocks as they will be once the moves are made. It is good for as long as no block is written. */
export interface LaidOut {
  /** A row that came back carries the mark that it replaced. */
  moves: RowMove[];
  blocks: Block[];
  /** Those that gain or change a row. */
  accountIds: Set<string>;
}

/** Validates the rows and puts them in their blocks, in memory. */
export async function layOut(db: Database, wanted: RowMove[]): Promise<LaidOut> {
  const placed = (await withWholePairs(db, wanted)).map((move) => ({
    move,
    from: move.before && placeOf(move.before),
    to: move.after && placeOf(move.after),
  }));
  const ids = new Set<string>();
  for (const { from, to } of placed) {
    if (from) ids.add(from.row).add(from.mark);
    if (to) ids.add(to.row).add(to.mark);
  }
  const open = await openBlocks(db, [...ids]);
  const valid = validatedRows(
    placed.map(({ move }) => move.after).filter((row) => row !== undefined),
  ).values();
  const accountIds = new Set<string>();
  const moves = placed.map(({ move, from, to }): RowMove => {
    const [before, after] = [move.before, move.after && valid.next().value];
    if (before && from && from.row !== to?.row) open.get(from.row)?.rows.delete(before.id);
    if (before && from && !to && move.mark) open.get(from.mark)?.marks.set(before.id, move.mark);
    if (!after || !to) return move;
    accountIds.add(after.accountId);
    open.get(to.row)?.rows.set(after.id, after);
    const marks = open.get(to.mark)?.marks;
    const mark = marks?.get(after.id);
    marks?.delete(after.id);
    return mark === move.mark ? move : { ...move, mark };
  });
  const blocks = [...open].map(([id, { rows, marks }]) =>
    blockOf(id, [...rows.values()], [...marks.values()]),
  );
  return { moves, blocks, accountIds };
}

export async function storeBlocks(db: Database, { blocks, accountIds }: LaidOut): Promise<void> {
  if ((await db.accounts.bulkGet([...accountIds])).includes(undefined))
    throw new InputError('That account has been deleted.');
  const isEmpty = ({ rows, deleted }: Block): boolean => rows.length + deleted.length === 0;
  await db.blocks.bulkPut(blocks.filter((block) => !isEmpty(block)));
  await db.blocks.bulkDelete(blocks.filter(isEmpty).map(({ id }) => id));
}

/** Returns the moves as made. */
export async function moveRows(db: Database, wanted: RowMove[]): Promise<RowMove[]> {
  const laid = await layOut(db, wanted);
  await storeBlocks(db, laid);
  return laid.moves;
}

/** The row at another amount. The last part of a split takes up the difference. */
export function withAmount(row: Transaction, amount: number): Transaction {
  const splits = row.splits?.map((split, at, all) =>
    at === all.length - 1 ? { ...split, amount: split.amount + amount - row.amount } : split,
  );
  return splits ? { ...row, amount, splits } : { ...row, amount };
}
