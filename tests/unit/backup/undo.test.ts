import { afterEach, expect, it, vi } from 'vitest';
import { mergeWith, replaceWith, undoRestore } from '@/lib/backup/restore';
import { expireRestorePoints, undoableRestores } from '@/lib/backup/restore-points';
import { confirmBackup, readBackupState, updateBackupState } from '@/lib/backup/state';
import { reminderDue } from '@/lib/backup/unsaved';
import { addMemory, deleteMemory, updateMemory } from '@/lib/memory/memories';
import { purgeDeleted } from '@/lib/store/purge';
import { BY_USER } from '@/lib/store/records/activity';
import { fullHousehold } from '../../support/full-household';
import { connectedHousehold, emptyDatabase, everythingStored } from '../../support/household';
import { backupOf, copyOf, dataOf } from './support';

afterEach(() => void vi.useRealTimers());

const fact = (content) => ({ type: 'fact', category: 'family', content });
const memories = async (db) => (await db.memories.toArray()).map(({ content }) => content).sort();
const undoLatest = async (db, how = 'replace') => undoRestore(db, (await undoableRestores(db))[0].id, how);

async function remembering(content) {
  const db = emptyDatabase();
  await addMemory(db, BY_USER, fact(content));
  return db;
}

it('two mistaken restores in a row lose no row and no file', async () => {
  const db = await copyOf((await fullHousehold()).db);
  expect(await undoableRestores(db)).toEqual([]);
  const before = await dataOf(db);
  for (const content of ['Wrong.', 'Wrong again.'])
    await replaceWith(db, await backupOf(await remembering(content)));
  expect([await memories(db), await db.documents.count()]).toEqual([['Wrong again.'], 0]);
  const { id } = (await undoableRestores(db)).at(-1);
  await undoRestore(db, id, 'replace');
  expect(await dataOf(db)).toEqual(before);
  await expect(undoRestore(db, id, 'replace')).rejects.toThrow('no longer be undone');
});

it('what was done after a restore survives its Undo, merged or by undoing that in turn', async () => {
  const db = await remembering('Old.');
  await replaceWith(db, await backupOf(await remembering('Restored.')));
  await addMemory(db, BY_USER, fact('Since.'));
  await undoLatest(db);
  expect(await memories(db)).toEqual(['Old.']);
  await undoLatest(db, 'merge');
  expect(await memories(db)).toEqual(['Old.', 'Restored.', 'Since.']);
});

it('a merge gives back what it overwrote, and one that changed nothing keeps no copy', async () => {
  const db = await remembering('Mine.');
  await mergeWith(db, await backupOf(db));
  expect(await undoableRestores(db)).toEqual([]);
  const other = await copyOf(db);
  await updateMemory(other, BY_USER, (await other.memories.toArray())[0].id, fact('Theirs.'));
  await mergeWith(db, await backupOf(other));
  expect(await memories(db)).toEqual(['Theirs.']);
  await undoLatest(db);
  expect(await memories(db)).toEqual(['Mine.']);
});

it('the copy holds no running reply and nothing just deleted, and is in no backup', async () => {
  const home = await connectedHousehold();
  const { db } = home;
  await deleteMemory(db, BY_USER, (await addMemory(db, BY_USER, fact('A secret.'))).id);
  await home.send('An unanswered question');
  await replaceWith(db, await backupOf(await remembering('Restored.')));
  expect(await everythingStored(db)).not.toContain('A secret');
  expect(JSON.stringify(await backupOf(db))).not.toContain('unanswered');
  await undoLatest(db);
  expect([(await home.lastReply()).status, await db.jobs.count()]).toEqual(['failed', 0]);
});

it('the copy outlasts a deletion that it does not hold, and goes with one that it does', async () => {
  const db = await remembering('A secret.');
  const [secret] = await db.memories.toArray();
  await mergeWith(db, await backupOf(await remembering('Theirs.')));
  const erase = async ({ id }) => {
    await deleteMemory(db, BY_USER, id);
    await purgeDeleted(db, Infinity);
  };
  await erase(await addMemory(db, BY_USER, fact('Since.')));
  expect(await undoableRestores(db)).toHaveLength(1);
  await erase(secret);
  expect(await everythingStored(db)).not.toContain('A secret');
});

it('a restore that has no room for its copy changes nothing', async () => {
  const db = await remembering('Old.');
  db.restorePoints.hook('creating', () => {
    throw new DOMException('Full', 'QuotaExceededError');
  });
  const backup = await backupOf(await remembering('Restored.'));
  for (const restore of [replaceWith, mergeWith]) await expect(restore(db, backup)).rejects.toThrow('Full');
  expect(await memories(db)).toEqual(['Old.']);
});

it('the copy goes after 30 days', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2026-01-01T12:00Z') });
  const db = await remembering('Old.');
  await replaceWith(db, await backupOf(await remembering('Restored.')));
  const isKeptAt = async (moment) => {
    vi.setSystemTime(Date.parse(moment));
    await expireRestorePoints(db);
    return (await everythingStored(db)).includes('Old.');
  };
  expect([await isKeptAt('2026-01-31T11:00Z'), await isKeptAt('2026-01-31T12:00Z')]).toEqual([true, false]);
});

it('a manual backup counts only once the user has the file, and never over a later one', async () => {
  const db = emptyDatabase();
  const answered = async (unconfirmedAt, wasSaved) => {
    await updateBackupState(db, { unconfirmedAt });
    const due = await reminderDue(db);
    await confirmBackup(db, wasSaved);
    return [due, (await readBackupState(db)).lastAt, await reminderDue(db)];
  };
  expect(await answered(5, false)).toEqual(['unconfirmed', null, null]);
  expect(await answered(7, true)).toEqual(['unconfirmed', 7, null]);
  expect(await answered(6, true)).toEqual([null, 7, null]);
});
