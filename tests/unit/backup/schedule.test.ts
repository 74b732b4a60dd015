import { expect, it } from 'vitest';
import { isBackupDue, rotated } from '@/lib/backup/automatic';
import { updateBackupState } from '@/lib/backup/state';
import { reminderDue } from '@/lib/backup/unsaved';
import { addMemory } from '@/lib/memory/memories';
import { BY_USER } from '@/lib/store/records/activity';
import { setToday } from '../../support/clock';
import { dollarDatabase, imported } from '../../support/money';

const key = { recipient: 'age1', lockedKey: '' };
const change = (db) => addMemory(db, BY_USER, { type: 'fact', category: 'family', content: 'A fact.' });

it('backs up at once, a day after a change, weekly without one, and after a failure', async () => {
  const db = await dollarDatabase();
  const dueOn = (date) => {
    setToday(date);
    return isBackupDue(db);
  };
  expect(await dueOn('2026-03-01')).toBe(false);
  await updateBackupState(db, { key });
  expect(await dueOn('2026-03-01')).toBe(true);
  await updateBackupState(db, { lastAutomaticAt: Date.now() });
  expect([await dueOn('2026-03-09'), await dueOn('2025-03-01'), await dueOn('2026-03-03')]).toEqual([
    true,
    true,
    false,
  ]);
  await change(db);
  expect([await dueOn('2026-03-03'), await dueOn('2026-03-01')]).toEqual([true, false]);
  await updateBackupState(db, { problem: 'The disk was full.', failedAt: Date.now() });
  expect([await reminderDue(db), await isBackupDue(db), await dueOn('2026-03-02')]).toEqual([
    'failed',
    false,
    true,
  ]);
});

it('keeps the last seven backups and the last of each month', () => {
  const onDisk = new Set();
  let saved = [];
  for (let day = 0; day < 70; day++) {
    const path = new Date(Date.UTC(2026, 0, 1 + day)).toISOString().slice(0, 10);
    const { kept, expired } = rotated([...saved, { path, month: path.slice(0, 7) }]);
    onDisk.add(path);
    for (const old of expired) onDisk.delete(old.path);
    saved = kept;
  }
  expect([...onDisk].map((path) => path.slice(5)).join(' ')).toBe(
    '01-31 02-28 03-05 03-06 03-07 03-08 03-09 03-10 03-11',
  );
});

it('reminds of much at once and of some after a week, until a backup or a dismissal', async () => {
  const db = await dollarDatabase();
  setToday('2026-03-01');
  for (let n = 0; n < 20; n++) await change(db);
  expect(await reminderDue(db)).toBeNull();
  setToday('2026-03-09');
  expect(await reminderDue(db)).toBe('unsaved');
  await updateBackupState(db, { lastAt: Date.now() });
  expect(await reminderDue(db)).toBeNull();
  setToday('2026-03-10');
  await imported(
    db,
    ['2026-01-01', '2026-01-31'],
    Array.from({ length: 2000 }, (_, n) => ['2026-01-05', -1 - n, 'SHOP']),
  );
  expect(await reminderDue(db)).toBe('unsaved');
  await updateBackupState(db, { remindAfter: Date.now() + 1 });
  expect(await reminderDue(db)).toBeNull();
});
