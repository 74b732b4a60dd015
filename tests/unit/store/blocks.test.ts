import { Dexie } from 'dexie';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockOf } from '@/lib/store/blocks';
import { openDatabase } from '@/lib/store/database';
import { validated } from '@/lib/store/input-error';
import { transactionSchema } from '@/lib/store/records/transaction';
import { validatedRows } from '@/lib/store/validate-rows';

const SEED = { seed: 1 };
const date = fc.constantFrom('2026-03-01', '2026-03-02');
const REQUIRED = {
  id: fc.uuid(),
  accountId: fc.constant('account'),
  date,
  amount: fc.constantFrom(0, -450),
  payee: fc.constantFrom('', 'Elm'),
  description: fc.string(),
  categoryId: fc.constantFrom(null, 'dining'),
  sources: fc.constantFrom([], ['one', 'two']),
};
const row = fc.record(
  {
    ...REQUIRED,
    note: fc.constantFrom('', undefined, 'Lunch'),
    pending: fc.constant(true as const),
    original: fc.record({ date, amount: fc.integer(), payee: fc.string() }),
  },
  { requiredKeys: Object.keys(REQUIRED) as Array<keyof typeof REQUIRED>, noNullPrototype: true },
);

test('a block comes back as it was put, however it is read', async () => {
  const db = openDatabase(crypto.randomUUID());
  await fc.assert(
    fc.property(fc.array(row, { maxLength: 4 }), async (rows) => {
      const block = blockOf('2026-03/account', rows, []);
      await db.blocks.put(block);
      await db.blocks.toCollection().modify((found) => void found.rows.reverse());
      const read = [
        await db.blocks.get(block.id),
        ...(await db.blocks.bulkGet([block.id, 'missing'])),
        ...(await db.blocks.where({ accountId: 'account' }).toArray()),
        await db.blocks.filter(() => true).first(),
      ];
      const turned = { ...block, rows: block.rows.toReversed() };
      expect(read).toEqual([turned, turned, undefined, turned, turned]);
    }),
    { ...SEED, numRuns: 40 },
  );
});

test('what a block’s rows share is stored once', async () => {
  const db = openDatabase(crypto.randomUUID());
  const rows = (await fc.sample(row, { ...SEED, numRuns: 20 })).map((one) => ({
    ...one,
    layout: 'sample-layout',
    sources: ['sample-import'],
  }));
  await db.blocks.put(blockOf('2026-03/account', rows, []));
  const raw = await (await new Dexie(db.name).open()).table('blocks').toArray();
  expect(JSON.stringify(raw).match(/sample-(layout|import)/g)).toHaveLength(2);
});

test('rows checked by column pass, fail and are stripped just as they are one by one', async () => {
  const part = { amount: -225, categoryId: null };
  const fault = fc.dictionary(
    fc.constantFrom(...Object.keys(transactionSchema.shape), 'unknown'),
    fc.constantFrom<unknown>(undefined, null, '', 'x', 1.5, 7, true, '2026-02-30', [], [''], [part, part]),
    { maxKeys: 1 },
  );
  const outcome = (check: () => unknown) => {
    try {
      return check();
    } catch (error) {
      return error.message;
    }
  };
  await fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 4 }), fault, fc.nat(), (good, patch, at) => {
      const rows = good.with(at % good.length, { ...good[at % good.length], ...patch });
      expect(outcome(() => validatedRows(rows))).toEqual(
        outcome(() => rows.map((one) => validated(transactionSchema, one))),
      );
    }),
    { ...SEED, numRuns: 3000 },
  );
});
