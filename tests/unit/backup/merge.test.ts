import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { replaceWith } from '@/lib/backup/restore';
import { editBudget } from '@/lib/budgets/plans';
import { messagesOf } from '@/lib/chats/chats';
import { deleteChat } from '@/lib/chats/edit';
import { editGoal } from '@/lib/goals/edit';
import { importStatement, undoImport } from '@/lib/ledger/import/commit';
import { readRows } from '@/lib/ledger/rows';
import { statementOf } from '@/lib/ledger/statement-of';
import {
  addTransaction,
  deleteTransaction,
  pairTransfer,
  updateTransaction,
} from '@/lib/ledger/transactions';
import { deleteDocument, updateDocument } from '@/lib/library/documents';
import { purgeDeleted } from '@/lib/store/purge';
import { BY_USER } from '@/lib/store/records/activity';
import { setToday } from '../../support/clock';
import { daysAgo } from '../../support/dates';
import { fullHousehold } from '../../support/full-household';
import { connectedHousehold, householdAt } from '../../support/household';
import { dollarDatabase, imported, typedAccount } from '../../support/money';
import { backupOf, copyOf, dataOf, merge } from './support';

const day = (n) => `2025-03-${String(n).padStart(2, '0')}`;
const days = (from, to) => [day(from), day(to)];
const linesOf = async (db) => (await readRows(db)).map(({ date, amount }) => `${date} ${amount}`).sort();
const ROWS = [
  [day(2), -4.5, 'CORNER CAFE'],
  [day(2), -4.5, 'CORNER CAFE'],
  [day(9), -60, 'GREEN MARKET'],
  [day(16), 2000, 'PAYROLL'],
];
/** Each side's log has a clock of its own, so "later" needs time to pass. */
const later = () => setToday(daysAgo(-1));

describe('merging a household', () => {
  it('with its own backup changes nothing, and into an empty one gives all of it', async () => {
    const { db } = await fullHousehold();
    const before = await dataOf(db);
    await merge(db, db);
    expect(await dataOf(db)).toEqual(before);
    const empty = await dollarDatabase();
    await empty.settings.clear();
    await merge(empty, db);
    expect(await dataOf(empty)).toEqual(before);
  });

  it('with one that was entered alike elsewhere doubles no money, file or memory', async () => {
    const [{ db }, other] = [await fullHousehold(), await fullHousehold()];
    const sizes = async () => {
      const names =
        'accounts balances documents inbox memories categories rules recurring debts budgets layouts signals alerts';
      return Promise.all(names.split(' ').map(async (name) => [name, await db.table(name).count()]));
    };
    const before = [await linesOf(db), await sizes()];
    await merge(db, other.db);
    expect([await linesOf(db), await sizes()]).toEqual(before);
    const stored = JSON.stringify(await dataOf(db));
    for (const name of ['accounts', 'documents', 'categories', 'memories'])
      for (const id of await other.db.table(name).toCollection().primaryKeys())
        expect(stored).not.toContain(id);
    expect((await readRows(db)).filter(({ transferId }) => transferId)).toHaveLength(2);
  });

  it('brings back what was deleted since', async () => {
    const { db, chatId } = await fullHousehold();
    const copy = await copyOf(db);
    await deleteChat(db, BY_USER, chatId);
    await deleteDocument(db, BY_USER, (await db.documents.toArray())[0].id);
    await deleteTransaction(db, BY_USER, (await readRows(db)).find(({ transferId }) => transferId).id);
    await purgeDeleted(db, Number.MAX_SAFE_INTEGER);
    await merge(db, copy);
    const [after, original] = [await dataOf(db), await dataOf(copy)];
    for (const name of ['chats', 'messages', 'documents', 'proposals'])
      expect(after[name]).toEqual(original[name]);
    expect(await linesOf(db)).toEqual(await linesOf(copy));
    expect(after.blocks.flatMap(({ deleted }) => deleted)).toHaveLength(1);
    expect((await readRows(db)).filter(({ transferId }) => transferId)).toHaveLength(2);
  });

  it('keeps each side’s edits to one record, and the later where they meet', async () => {
    const { db } = await fullHousehold();
    const copy = await copyOf(db);
    const [[goal], [document]] = [await db.goals.toArray(), await db.documents.toArray()];
    await editGoal(db, goal.id, { fields: { title: 'Ours', targetAmount: 100 } });
    await editBudget(db, BY_USER, {
      month: '2025-03',
      set: [{ categoryId: 'travel', amount: 1, rollover: false }],
    });
    later();
    await editGoal(copy, goal.id, { fields: { title: 'Theirs', description: 'Why' } });
    await editBudget(copy, BY_USER, {
      month: '2025-03',
      set: [{ categoryId: 'health', amount: 2, rollover: false }],
    });
    await updateDocument(copy, BY_USER, document.id, { title: 'Renamed', date: document.date });
    await merge(db, copy);
    expect(await db.goals.get(goal.id)).toMatchObject({
      title: 'Theirs',
      targetAmount: 100,
      description: 'Why',
    });
    expect((await db.budgets.get('2025-03')).limits.map(({ amount }) => amount).sort()).toEqual([1, 2, 4000]);
    expect((await db.documents.get(document.id)).title).toBe('Renamed');
  });
});

describe('merging a ledger', () => {
  it('gives the bank’s own rows, however each side cut them into statements', async () => {
    const row = fc.tuple(
      fc.integer({ min: 1, max: 28 }).map(day),
      fc.constantFrom(-4.5, -20),
      fc.constantFrom('CORNER CAFE', 'CITY BUS'),
    );
    const period = fc
      .tuple(fc.integer({ min: 1, max: 28 }), fc.integer({ min: 1, max: 28 }))
      .map((ends) => days(...ends.sort((a, b) => a - b)));
    const periods = fc.array(period, { minLength: 1, maxLength: 2 });
    const check = async (rows, ours, theirs) => {
      const within = (some) => rows.filter(([date]) => some.some(([from, to]) => from <= date && date <= to));
      const [a, b] = [await dollarDatabase(), await dollarDatabase()];
      for (const one of ours) await imported(a, one, within([one]));
      for (const one of theirs) await imported(b, one, within([one]));
      await merge(a, b);
      expect(await linesOf(a)).toEqual(
        within([...ours, ...theirs])
          .map(([date, amount]) => `${date} ${amount * 100}`)
          .sort(),
      );
    };
    const all = fc.array(row, { minLength: 20, maxLength: 40 });
    await fc.assert(fc.asyncProperty(all, periods, periods, check), { seed: 7, numRuns: 25 });
  });

  it('knows a file that both imported, so that one Undo takes it back', async () => {
    const transactions = ROWS.map(([date, amount, description]) => ({
      date,
      amount: amount.toFixed(2),
      description,
    }));
    const [a, b] = [await dollarDatabase(), await dollarDatabase()];
    for (const db of [a, b])
      await importStatement(db, statementOf({ transactions }), { name: 'a.csv', hash: 'same' });
    await merge(a, b);
    const imports = await a.imports.toArray();
    expect([imports.length, await a.accounts.count(), (await linesOf(a)).length]).toEqual([1, 1, 4]);
    await undoImport(a, imports[0].id);
    expect(await linesOf(a)).toEqual([]);
  });

  it('keeps apart two accounts of one name whose rows or numbers differ', async () => {
    const other = ROWS.map(([date, amount, text]) => [date, amount + 1, text]);
    for (const [rows, ours, theirs] of [
      [other, null, null],
      [ROWS, '1111', '2222'],
    ]) {
      const [a, b] = [await dollarDatabase(), await dollarDatabase()];
      await imported(a, days(1, 31), ROWS, { number: ours });
      await imported(b, days(1, 31), rows, { number: theirs });
      await merge(a, b);
      expect(new Set((await a.accounts.toArray()).map(({ name }) => name)).size).toBe(2);
      expect(await linesOf(a)).toHaveLength(8);
    }
  });

  it('keeps a row once when one side moved it to another month, with both sides’ edits', async () => {
    const a = await dollarDatabase();
    await imported(a, days(1, 31), [ROWS[2]]);
    const b = await copyOf(a);
    const [{ id }] = await readRows(a);
    await updateTransaction(a, BY_USER, id, { note: 'Ours', categoryId: 'travel' });
    later();
    await updateTransaction(b, BY_USER, id, { date: '2025-04-01', categoryId: 'health' });
    await merge(a, b);
    expect(await a.blocks.toArray()).toMatchObject([
      {
        movedIds: [id],
        rows: [{ date: '2025-04-01', note: 'Ours', categoryId: 'health', original: { date: day(9) } }],
      },
    ]);
  });

  it.each([0, 1])('puts a booked row in its pending form’s place (%i)', async (side) => {
    const both = [await dollarDatabase(), await dollarDatabase()];
    const pending = [{ date: day(20), amount: '-40.00', description: 'BISTRO', pending: true }];
    await imported(both[side], days(1, 20), ROWS, { pending });
    await imported(both[1 - side], days(1, 31), [...ROWS, [day(22), -46, 'BISTRO']]);
    await merge(both[0], both[1]);
    const [row, ...more] = (await readRows(both[0])).slice(4);
    expect([row.amount, row.pending, row.wasPending.amount, more]).toEqual([-4600, undefined, -4000, []]);
  });

  it.each([0, 1])(
    'takes typed rows for one only where they agree, or a statement shows them (%i)',
    async (side) => {
      const a = await dollarDatabase();
      const { id: accountId } = await imported(a, days(1, 1), [[day(1), -1, 'FEE']]);
      const both = [a, await copyOf(a)];
      const type = (db, n, payee, amount = -300) =>
        addTransaction(db, BY_USER, { accountId, date: day(n), amount, payee });
      await type(both[0], 20, 'Kiosk');
      await type(both[1], 20, 'Kiosk');
      await type(both[0], 22, 'Bakery');
      await type(both[1], 23, 'Bakery');
      await type(both[side], 9, 'Green Market', -6000);
      await imported(both[1 - side], days(2, 10), [ROWS[2]]);
      await merge(both[0], both[1]);
      expect(await linesOf(a)).toEqual([
        `${day(1)} -100`,
        `${day(9)} -6000`,
        ...[20, 22, 23].map((n) => `${day(n)} -300`),
      ]);
    },
  );

  it('leaves no transfer half paired when each side paired a row with another', async () => {
    const a = await dollarDatabase();
    for (const [name, amount] of [
      ['A', -500],
      ['B', 500],
      ['C', 500],
    ]) {
      const { id: accountId } = await typedAccount(a, name, 'checking', 0, day(1));
      await addTransaction(a, BY_USER, { accountId, date: day(5), amount, payee: name });
    }
    const b = await copyOf(a);
    const ids = Object.fromEntries((await readRows(a)).map(({ payee, id }) => [payee, id]));
    await pairTransfer(a, BY_USER, ids.A, ids.B);
    later();
    await pairTransfer(b, BY_USER, ids.A, ids.C);
    await merge(a, b);
    expect(Object.fromEntries((await readRows(a)).map((row) => [row.payee, row.transferId]))).toEqual({
      A: ids.C,
      C: ids.A,
    });
  });
});

describe('merging chats', () => {
  async function twoHomes() {
    const a = await connectedHousehold();
    a.fake.onChat(() => ({ thinking: 'A thought.', text: 'An answer.' }));
    await a.ask('one');
    const b = await householdAt(a.fake.url, a.fake.apiKey);
    await replaceWith(b.db, await backupOf(a.db));
    b.chatId = a.chatId;
    return [a, b];
  }
  async function threads({ db }) {
    const said = async ({ id }) =>
      (await messagesOf(db, id).toArray())
        .filter(({ role }) => role === 'user')
        .map(({ content }) => content)
        .join(' ');
    return (await Promise.all((await db.chats.toArray()).map(said))).sort();
  }

  it('carries on a chat that grew on one side, and the API takes its history', async () => {
    const [a, b] = await twoHomes();
    await b.ask('two');
    await merge(a.db, b.db);
    expect((await a.ask('three')).status).toBe('done');
    await merge(a.db, b.db);
    expect(await threads(a)).toEqual(['one two three']);
  });

  it('keeps both threads of a chat that grew on both, however often they are merged either way', async () => {
    const [a, b] = await twoHomes();
    await a.ask('ours');
    const input = { type: 'fact', category: 'family', content: 'Theirs.' };
    a.fake.reply({ tools: [{ name: 'save_memory', input }] });
    await b.ask('theirs');
    await merge(a.db, b.db);
    expect(await threads(a)).toEqual(['one ours', 'one theirs']);
    const fork = (await a.db.chats.toArray()).find(({ id }) => id !== a.chatId);
    expect(await a.db.memories.toArray()).toMatchObject([{ conversationId: fork.id }]);

    await b.ask('more');
    await merge(a.db, b.db);
    a.chatId = fork.id;
    expect((await a.ask('last')).status).toBe('done');
    await merge(b.db, a.db);
    await merge(a.db, b.db);
    for (const home of [a, b]) expect(await threads(home)).toEqual(['one ours', 'one theirs more last']);
  });
});
