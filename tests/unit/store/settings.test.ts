import { expect, it } from 'vitest';
import { switchAutomaticBackups } from '@/lib/backup/state';
import { updateSource } from '@/lib/market/sources';
import { setSchedule } from '@/lib/reviews/schedule';
import { chooseSettings } from '@/lib/settings/choose';
import { readSettings, updateSettings } from '@/lib/settings/settings';
import { canUndo, UndoConflictError, undo } from '@/lib/store/undo';
import { emptyDatabase } from '../../support/household';

it('logs a choice, and undoes it alone', async () => {
  const db = emptyDatabase();
  const unmasked = await chooseSettings(db, { masking: false });
  expect(unmasked).toMatchObject({ actor: 'user', subject: 'Mask identifiers: off' });
  expect(await chooseSettings(db, { masking: false })).toBeNull();
  await chooseSettings(db, { monthlyLimitCents: 5000 });
  await updateSettings(db, { toured: true });
  await undo(db, unmasked.id);
  expect(await readSettings(db)).toMatchObject({ masking: true, monthlyLimitCents: 5000, toured: true });
});

it('asks before an undo overwrites a later choice, and refuses a bad one', async () => {
  const db = emptyDatabase();
  const first = await chooseSettings(db, { monthlyLimitCents: 5000 });
  await chooseSettings(db, { monthlyLimitCents: 7000 });
  await expect(undo(db, first.id)).rejects.toThrow(UndoConflictError);
  await expect(chooseSettings(db, { monthlyLimitCents: -1 })).rejects.toThrow('cannot be below zero');
  await undo(db, first.id, { force: true });
  expect((await readSettings(db)).monthlyLimitCents).toBe(2000);
});

it('logs the switches that only the user can switch back, with no Undo', async () => {
  const db = emptyDatabase();
  await updateSource(db, 'frankfurter', { on: true });
  await updateSource(db, 'frankfurter', { on: true });
  await updateSource(db, 'frankfurter', { on: false, address: 'https://mirror.invalid/token' });
  await setSchedule(db, 'financial_health_check');
  await setSchedule(db, null);
  await switchAutomaticBackups(db, { recipient: 'age1public', lockedKey: 'locked' });
  await switchAutomaticBackups(db, null);
  const entries = await db.activity.orderBy('at').toArray();
  expect(entries.map(({ subject }) => subject)).toEqual([
    'Market data from Frankfurter: on',
    'Address of Frankfurter: mirror.invalid',
    'Market data from Frankfurter: off',
    'Monthly review: Health check',
    'Monthly review: off',
    'Automatic backups: on',
    'Automatic backups: off',
  ]);
  expect(entries.filter((entry) => entry.actor !== 'user' || canUndo(entry))).toEqual([]);
});
