import { Dexie } from 'dexie';
import { describe, expect, it } from 'vitest';
import { addMemory, deleteMemory, updateMemory } from '@/lib/memory/memories';
import { openDatabase } from '@/lib/store/database';
import { purgeDeleted } from '@/lib/store/purge';
import { nextPurgeAt } from '@/lib/store/purge-time';
import { BY_USER } from '@/lib/store/records/activity';
import { newRecord } from '@/lib/store/records/common';
import { MIGRATIONS } from '@/lib/store/schema';
import { canUndo, UndoConflictError, undo } from '@/lib/store/undo';
import { write } from '@/lib/store/write';
import { setToday } from '../../support/clock';
import { emptyDatabase, everythingStored } from '../../support/household';

const rent = (content = 'Rent is $1,800') => ({ type: 'fact', category: 'expenses', content });

describe('the write path', () => {
  it('keeps the five stores and their indexes, and can index an active signal', async () => {
    const db = emptyDatabase();
    const indexes = (name) => db.table(name).schema.indexes.map((index) => index.name);
    expect(indexes('chats')).toEqual(expect.arrayContaining(['createdAt', 'updatedAt']));
    expect(indexes('memories')).toEqual(
      expect.arrayContaining(['type', 'category', 'conversationId', 'updatedAt']),
    );
    expect(indexes('documents')).toEqual(expect.arrayContaining(['type', 'conversationId', 'createdAt']));
    expect(indexes('goals')).toEqual(expect.arrayContaining(['status', 'category', 'createdAt']));
    expect(indexes('signals')).toEqual(expect.arrayContaining(['type', 'active', 'createdAt']));
  });

  it('stores nothing of a write whose second record is invalid', async () => {
    const db = emptyDatabase();
    const memory = (content) => ({
      ...newRecord(),
      ...rent(content),
      conversationId: null,
      messageId: null,
      author: 'user',
      quote: null,
    });
    const both = write(db, BY_USER, 'Two', async (change) => {
      await change.add('memories', memory('Fine'));
      await change.add('memories', memory('  '));
    });
    await expect(both).rejects.toThrow('Write what NeoCash should remember.');
    expect([await db.memories.count(), await db.activity.count()]).toEqual([0, 0]);
  });

  it('logs who changed what, and logs nothing when nothing changed', async () => {
    const db = emptyDatabase();
    const { id } = await addMemory(db, { actor: 'assistant', chatId: 'c', messageId: 'm' }, rent());
    expect(await updateMemory(db, BY_USER, id, rent())).toBeNull();
    expect(await db.activity.toArray()).toMatchObject([
      { actor: 'assistant', chatId: 'c', action: 'Saved a memory', subject: 'Rent is $1,800' },
    ]);
  });

  it('refuses an undo that would overwrite a later edit, until it is forced', async () => {
    const db = emptyDatabase();
    const { id } = await addMemory(db, BY_USER, rent());
    const first = await updateMemory(db, BY_USER, id, rent('Rent is $1,900'));
    await updateMemory(db, BY_USER, id, rent('Rent is $2,000'));
    await expect(undo(db, first.id)).rejects.toBeInstanceOf(UndoConflictError);
    await expect(undo(db, (await db.activity.orderBy('at').first()).id)).rejects.toBeInstanceOf(
      UndoConflictError,
    );
    expect((await db.memories.get(id)).content).toBe('Rent is $2,000');
    await undo(db, first.id, { force: true });
    expect((await db.memories.get(id)).content).toBe('Rent is $1,800');
    await expect(undo(db, first.id)).rejects.toThrow('can no longer be undone');
  });

  it('undoes a run of changes in reverse without a conflict', async () => {
    const db = emptyDatabase();
    const { id } = await addMemory(db, BY_USER, rent());
    await updateMemory(db, BY_USER, id, rent('Rent is $1,900'));
    await deleteMemory(db, BY_USER, id);
    for (const entry of await db.activity.orderBy('at').reverse().toArray()) await undo(db, entry.id);
    expect(await db.memories.count()).toBe(0);
  });
});

describe('a deletion', () => {
  it('can be undone for 30 seconds, and then no copy is left', async () => {
    setToday('2025-06-10');
    const db = emptyDatabase();
    const { id } = await addMemory(db, BY_USER, rent('Owes Sample Lender'));
    await updateMemory(db, BY_USER, id, rent('Owes Sample Lender more'));
    const entry = await deleteMemory(db, BY_USER, id);
    expect(entry.purgeAt).toBe(Date.now() + 30_000);
    expect([canUndo(entry, entry.purgeAt - 1), canUndo(entry, entry.purgeAt)]).toEqual([true, false]);
    await purgeDeleted(db, entry.purgeAt - 1);
    expect(await everythingStored(db)).toContain('Sample Lender');
    await purgeDeleted(db, entry.purgeAt);
    expect(await everythingStored(db)).not.toContain('Sample Lender');
    expect(await nextPurgeAt(db)).toBeNull();
    expect((await db.activity.toArray()).map((one) => canUndo(one))).toEqual([false, false, false]);
  });

  it('leaves a record that was brought back whole', async () => {
    const db = emptyDatabase();
    const memory = await addMemory(db, BY_USER, rent());
    const entry = await deleteMemory(db, BY_USER, memory.id);
    await undo(db, entry.id);
    await purgeDeleted(db, entry.purgeAt);
    expect(await db.memories.toArray()).toEqual([memory]);
    expect((await db.activity.orderBy('at').first()).subject).toBe('Rent is $1,800');
  });
});

describe('versions', () => {
  const next = {
    stores: { notes: 'id' },
    upgrade: (transaction) => transaction.table('memories').toCollection().modify({ pinned: false }),
  };

  it('migrates stored records', async () => {
    const db = emptyDatabase();
    const memory = await addMemory(db, BY_USER, rent());
    db.close();
    const upgraded = openDatabase(db.name, [...MIGRATIONS, next]);
    expect(await upgraded.memories.toArray()).toEqual([{ ...memory, pinned: false }]);
    upgraded.close();
  });

  it.each([{ notes: 'id' }, { cache: null }])('refuses a newer database, untouched: %o', async (stores) => {
    const db = emptyDatabase();
    const newer = openDatabase(db.name, [...MIGRATIONS, { stores }]);
    await addMemory(newer, BY_USER, rent());
    const before = [newer.backendDB().version, [...newer.backendDB().objectStoreNames]];
    newer.close();
    await expect(db.memories.count()).rejects.toThrow('saved by a newer NeoCash');
    db.close();
    const raw = await new Dexie(db.name).open();
    expect([raw.backendDB().version, [...raw.backendDB().objectStoreNames]]).toEqual(before);
    expect(await raw.table('memories').count()).toBe(1);
    raw.close();
  });
});
