import { Dexie, liveQuery } from 'dexie';
import { expect, it, vi } from 'vitest';
import { openExisting } from '@/lib/store/database';
import { emptyDatabase } from '../../support/household';

const exists = async (name) => (await indexedDB.databases()).some((one) => one.name === name);

async function storedDatabase() {
  const db = emptyDatabase();
  await db.settings.put({ id: 'toured', value: true });
  db.close();
  return db.name;
}

it.each([
  ['that was open', (reader) => reader.open()],
  ['that had yet to open it', () => undefined],
])('lets no reader %s make a deleted database anew', async (_, before) => {
  const name = await storedDatabase();
  const reader = openExisting(name);
  await before(reader);
  await Dexie.delete(name);
  await expect(reader.settings.count()).rejects.toThrow(Dexie.DatabaseClosedError);
  await expect(reader.settings.put({ id: 'location', value: {} })).rejects.toThrow(Dexie.DatabaseClosedError);
  expect(await exists(name)).toBe(false);
});

it('leaves a screen as it is when its database is deleted, with no error', async () => {
  const name = await storedDatabase();
  const reader = openExisting(name);
  expect(await reader.settings.count()).toBe(1);
  await Dexie.delete(name);
  const [next, error, ended] = [vi.fn(), vi.fn(), vi.fn()];
  const screen = liveQuery(() => reader.settings.count().finally(ended)).subscribe({ next, error });
  await vi.waitFor(() => expect(ended).toHaveBeenCalled());
  expect(await exists(name)).toBe(false);
  expect([next.mock.calls, error.mock.calls]).toEqual([[], []]);
  screen.unsubscribe();
});
