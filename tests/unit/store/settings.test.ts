import { expect, it } from 'vitest';
import { chooseSettings } from '@/lib/settings/choose';
import { readSettings, updateSettings } from '@/lib/settings/settings';
import { UndoConflictError, undo } from '@/lib/store/undo';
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
