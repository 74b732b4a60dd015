import { liveQuery } from 'dexie';
import { expect, test, vi } from 'vitest';
import { readLines } from '@/lib/ledger/lines';
import { deleteTransaction } from '@/lib/ledger/transactions';
import { atomically, openDatabase } from '@/lib/store/database';
import { BY_USER } from '@/lib/store/records/activity';
import { dollarDatabase } from '../../support/money';
import { bring, rowOf } from './support';

const amounts = async (db) => (await readLines(db)).map(({ amount }) => amount);
const firstRow = async (db) => (await readLines(db))[0].row;

async function readLedger() {
  const db = await dollarDatabase();
  await bring(db, ['03-05 -4.50 FERN CAFE', '04-14 -60.00 OAK GROCERS']);
  expect(await amounts(db)).toEqual([-450, -6000]);
  return db;
}

test('rows are held between two totals, and let go before an Undo could end', async () => {
  const db = await readLedger();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  try {
    const held = await firstRow(db);
    expect(await firstRow(db)).toBe(held);
    vi.advanceTimersByTime(29_000);
    expect(await firstRow(db)).not.toBe(held);
  } finally {
    vi.useRealTimers();
  }
});

test('a total follows every kind of write, from another connection too', async () => {
  const db = await readLedger();
  const other = openDatabase(db.name);
  await deleteTransaction(other, BY_USER, (await rowOf(db, 'Fern')).id);
  expect(await amounts(db)).toEqual([-6000]);
  await other.blocks.toCollection().modify((block) => {
    for (const row of block.rows) row.amount = -1;
  });
  expect(await amounts(db)).toEqual([-1]);
  await other.cache.clear();
  await other.blocks.bulkPut((await db.blocks.toArray()).map((block) => ({ ...block, rows: [] })));
  expect(await amounts(db)).toEqual([]);
});

test('a transaction sees its own writes, and nothing of them stays when it fails', async () => {
  const db = await readLedger();
  const failing = atomically(db, async () => {
    await deleteTransaction(db, BY_USER, (await rowOf(db, 'Fern')).id);
    throw new Error(`Saw ${await amounts(db)}.`);
  });
  await expect(failing).rejects.toThrow('Saw -6000.');
  expect(await amounts(db)).toEqual([-450, -6000]);
});

test('a live query that was served from memory still follows the rows, and what it read after them', async () => {
  const db = await readLedger();
  let seen: unknown;
  const live = liveQuery(async () => [await amounts(db), await db.drafts.count()]).subscribe((value) => {
    seen = value;
  });
  await expect.poll(() => seen).toEqual([[-450, -6000], 0]);
  await db.drafts.put({ id: 'new', text: '' });
  await expect.poll(() => seen).toEqual([[-450, -6000], 1]);
  await deleteTransaction(db, BY_USER, (await rowOf(db, 'Fern')).id);
  await expect.poll(() => seen).toEqual([[-6000], 1]);
  live.unsubscribe();
});
