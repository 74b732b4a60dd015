import { type CalendarDate, localDate } from '../finance/dates';
import { sendCommand } from '../platform/commands';
import { SAMPLE_DATABASE, sampleState, setSampleState } from '../settings/household';
import { saveLocation } from '../settings/location';
import { updateSettings } from '../settings/settings';
import { bringSignalsAlarmForward } from '../signals/watch';
import { type Database, openDatabase } from '../store/database';
import { addExamples } from './examples';
import { deleteSampleDatabases, whileChangingSample } from './leave';
import { addHomeAndLoans, addInvestments, importPayments } from './ledger';
import { addLibrary } from './library';
import { type Payment, samplePayments } from './payments';
import { addBudgets, addGoals } from './plans';
import { addSampleSignals } from './signals';

/** An invented US household with 18 months of history, made through the same functions as a real one. */
export async function fillSample(db: Database, today: CalendarDate = localDate()): Promise<void> {
  await updateSettings(db, { welcomed: true, country: 'US', currency: 'USD' });
  const charge: Payment = {
    account: 'card',
    date: today,
    amount: -6480,
    description: 'Parkside Dental',
    category: 'Health',
  };
  const payments = [...samplePayments(today), charge];
  await importPayments(db, payments, today);
  await addHomeAndLoans(db, today);
  await addInvestments(db, today);
  await addBudgets(db, today);
  await addGoals(db, today);
  await addLibrary(db, payments, today);
  await addSampleSignals(db, () => importPayments(db, [...payments, charge], today));
  const chatId = await addExamples(db, today);
  await saveLocation(db, { place: 'chat', chatId, section: null });
  // The log is for the changes of whoever tries the sample. With none in it, no signal is due before its alarm.
  await db.activity.clear();
}

export async function enterSample(own: Database): Promise<void> {
  // Only the worker can end the last sample's jobs and carry over what they cost.
  if ((await sampleState(own)) === 'left') await sendCommand('wake', {});
  await whileChangingSample(async () => {
    if ((await sampleState(own)) === 'open') return;
    // An earlier try may have been cut short.
    await deleteSampleDatabases();
    const sample = openDatabase(SAMPLE_DATABASE);
    await fillSample(sample).finally(() => sample.close());
    await setSampleState(own, 'open');
    await bringSignalsAlarmForward();
  });
}
