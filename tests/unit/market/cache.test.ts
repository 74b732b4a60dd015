import { beforeEach, expect, test, vi } from 'vitest';
import * as z from 'zod';
import {
  noteReconnection,
  putCached,
  readCached,
  refreshCached,
  sweepCache,
  ThrottledError,
  UnreachableError,
} from '@/lib/store/cache';
import { passMinutes, setToday } from '../../support/clock';
import { emptyDatabase } from '../../support/household';

beforeEach(() => setToday('2025-06-10'));

const item = (key = 'shop/tea', minutes = 60) => ({ key, schema: z.number(), lifetimeMs: minutes * 60_000 });
const failing = (error) => vi.fn().mockRejectedValue(error);

test('each entry lives for its own time, and a forced fetch ignores it', async () => {
  const db = emptyDatabase();
  const load = vi.fn(async () => load.mock.calls.length);
  const both = async () => [
    (await refreshCached(db, item(), load)).value,
    (await refreshCached(db, item('shop/salt', 600), load)).value,
  ];
  expect(await both()).toEqual([1, 2]);
  passMinutes(59);
  expect(await both()).toEqual([1, 2]);
  passMinutes(1);
  expect(await both()).toEqual([3, 2]);
  expect((await refreshCached(db, item(), load, { force: true })).value).toBe(4);
});

test('the stale value is read at once while one fetch serves every asker', async () => {
  const db = emptyDatabase();
  await putCached(db, item(), 1);
  passMinutes(61);
  const { promise, resolve } = Promise.withResolvers();
  const load = vi.fn(() => promise);
  const askers = [1, 2, 3].map(() => refreshCached(db, item(), load));
  expect((await readCached(db, item())).value).toBe(1);
  resolve(2);
  expect((await Promise.all(askers)).map(({ value }) => value)).toEqual([2, 2, 2]);
  expect(load).toHaveBeenCalledOnce();
});

test('offline gives the last good value with its age, and reconnecting ends the wait', async () => {
  const db = emptyDatabase();
  const fetchedAt = Date.now();
  await putCached(db, item(), 1);
  passMinutes(90);
  const offline = failing(new UnreachableError('Offline.'));
  expect(await refreshCached(db, item(), offline)).toEqual({ value: 1, fetchedAt, problem: 'Offline.' });
  expect((await refreshCached(db, item(), async () => 2)).value).toBe(1);
  await noteReconnection(db);
  expect(await refreshCached(db, item(), async () => 2)).toEqual({
    value: 2,
    fetchedAt: Date.now(),
    problem: null,
  });
});

test('too many requests pauses the whole group, for longer each time, and for as long as was asked', async () => {
  const db = emptyDatabase();
  const load = failing(new ThrottledError('Slow down.'));
  const triesAfter = async (minutes, key?) => {
    passMinutes(minutes);
    await noteReconnection(db);
    await refreshCached(db, item(key), load, { force: true });
    return load.mock.calls.length;
  };
  expect([await triesAfter(0), await triesAfter(4), await triesAfter(0, 'shop/salt')]).toEqual([1, 1, 1]);
  expect((await readCached(db, item('shop/salt'))).problem).toBe('Slow down.');
  expect((await refreshCached(db, item('farm/eggs'), async () => 6)).value).toBe(6);
  expect([await triesAfter(1), await triesAfter(9), await triesAfter(1)]).toEqual([2, 2, 3]);
  load.mockRejectedValue(new ThrottledError('Slow down.', Date.now() + 200 * 60_000));
  expect([await triesAfter(20), await triesAfter(179), await triesAfter(1)]).toEqual([4, 4, 5]);
});

test('a value of an older shape is fetched again, and long-expired entries are swept', async () => {
  const db = emptyDatabase();
  await putCached(db, item(), 'one');
  expect((await refreshCached(db, item(), async () => 1)).value).toBe(1);
  passMinutes(2 * 24 * 60);
  await putCached(db, item('shop/salt'), 2);
  passMinutes(29 * 24 * 60);
  await sweepCache(db);
  expect(await db.cache.toCollection().primaryKeys()).toEqual(['shop/salt']);
});
