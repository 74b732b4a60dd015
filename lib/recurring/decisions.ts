import type { CalendarDate } from '../finance/dates';
import { calendarDateSchema } from '../finance/dates';
import { requireAccount } from '../ledger/accounts';
import { randomLetters } from '../ledger/ids';
import type { Database } from '../store/database';
import { InputError } from '../store/input-error';
import type { Activity, Origin } from '../store/records/activity';
import type { Cadence, RecurringRecord } from '../store/records/recurring';
import { write } from '../store/write';
import { scheduleFrom } from './schedule';
import type { Series } from './series';

export interface RecurringInput extends Pick<RecurringRecord, 'accountId' | 'payee' | 'amount' | 'guessed'> {
  cadence: Cadence;
  nextDate: CalendarDate;
}

export function decideSeries(
  db: Database,
  origin: Origin,
  series: Series[],
  state: RecurringRecord['state'],
): Promise<Activity | null> {
  const what = series.length === 1 ? 'a recurring payment' : 'recurring payments';
  return write(db, origin, `${state === 'confirmed' ? 'Confirmed' : 'Dismissed'} ${what}`, async (change) => {
    change.subject = series.length === 1 ? (series[0]?.payee ?? null) : null;
    for (const { id, account, payee, amount, schedule } of series) {
      await requireAccount(db, account.id);
      if (await db.recurring.get(id)) await change.update('recurring', id, { state });
      else
        await change.put('recurring', id, {
          accountId: account.id,
          payee,
          amount,
          schedule,
          state,
          byHand: false,
        });
    }
  });
}

/** Adds one that the ledger does not show yet, or corrects `old`. */
export function saveRecurring(
  db: Database,
  origin: Origin,
  { cadence, nextDate, guessed, ...fields }: RecurringInput,
  old?: Pick<Series, 'id' | 'schedule'>,
): Promise<Activity | null> {
  return write(db, origin, `${old ? 'Edited' : 'Added'} a recurring payment`, async (change) => {
    await requireAccount(db, fields.accountId);
    if (!calendarDateSchema.safeParse(nextDate).success)
      throw new InputError('Give the date of the next payment.');
    change.subject = fields.payee;
    const schedule = scheduleFrom(cadence, nextDate, old?.schedule);
    await change.put('recurring', old?.id ?? randomLetters(), {
      ...fields,
      schedule,
      state: 'confirmed',
      byHand: true,
      guessed,
    });
  });
}

/** Forgets what the user said. If the ledger shows the payments, they are detected again. */
export function deleteRecurring(db: Database, origin: Origin, id: string): Promise<Activity | null> {
  return write(db, origin, 'Deleted a recurring payment', (change) => change.remove('recurring', id));
}
