import { localDate } from '../finance/dates';
import { type Recurring, readRecurring } from '../recurring/recurring';
import type { Database } from '../store/database';
import type { Moment } from './kind';

export function momentOf(db: Database): Moment {
  const today = localDate();
  let read: Promise<Recurring> | undefined;
  const recurring = (): Promise<Recurring> => {
    read ??= readRecurring(db, today);
    return read;
  };
  return { db, today, signalId: null, recurring };
}
