import { expect } from 'vitest';
import { makeBackup, openBackup } from '@/lib/backup/backup';
import { mergeWith, replaceWith } from '@/lib/backup/restore';
import { BACKED_UP } from '@/lib/backup/tables';
import { dumpOf } from '../../support/dump';
import { emptyDatabase } from '../../support/household';

export const backupOf = async (db) => openBackup((await makeBackup(db, null)).file, '');

/** What is backed up, without the activity entries that restores leave. */
export async function dataOf(db) {
  const tables = await dumpOf(db, [...BACKED_UP.keys()]);
  return { ...tables, activity: tables.activity.filter(({ action }) => !/a (backup|restore)$/.test(action)) };
}

export async function copyOf(db) {
  const copy = emptyDatabase();
  await replaceWith(copy, await backupOf(db));
  return copy;
}

/** Merges twice, since the second time must change nothing, and checks that every row is valid. */
export async function merge(into, from) {
  const backup = await backupOf(from);
  await mergeWith(into, backup);
  const once = await dataOf(into);
  await mergeWith(into, backup);
  expect(await dataOf(into)).toEqual(once);
  expect((await backupOf(into)).irregular).toBe(0);
}
