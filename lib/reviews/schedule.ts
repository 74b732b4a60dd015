import * as z from 'zod';
import {
  type CalendarDate,
  calendarDateSchema,
  localDate,
  monthOf,
  monthRange,
  shiftMonth,
} from '../finance/dates';
import { logSwitch } from '../store/activity';
import { atomically, type Database } from '../store/database';
import { InputError } from '../store/input-error';
import { type ReviewTask, reviewTaskSchema } from '../store/records/review';
import { runningReview, startReview } from './reviews';
import { TASKS } from './tasks';

const ID = 'review-schedule';

const scheduleSchema = z.object({
  task: reviewTaskSchema,
  nextOn: calendarDateSchema,
  /** Why the last one that was due did not start. */
  skipped: z.string().nullable(),
});
export type Schedule = z.infer<typeof scheduleSchema>;

const firstOfNextMonth = (): CalendarDate => monthRange(shiftMonth(monthOf(localDate()), 1)).from;

/** Null until the user opts in. */
export async function readSchedule(db: Database): Promise<Schedule | null> {
  return scheduleSchema.nullable().parse((await db.settings.get(ID))?.value ?? null);
}

async function storeSchedule(
  db: Database,
  task: ReviewTask | null,
  skipped: string | null = null,
): Promise<void> {
  const value = task && scheduleSchema.parse({ task, nextOn: firstOfNextMonth(), skipped });
  await db.settings.put({ id: ID, value });
}

/** Null switches the monthly review off. */
export function setSchedule(db: Database, task: ReviewTask | null): Promise<void> {
  return atomically(db, async () => {
    await storeSchedule(db, task);
    await logSwitch(db, 'Monthly review', task ? TASKS[task].name : false);
  });
}

/** Starts the review that is due: one, however many months were missed. Returns why it could not, if so. */
export async function startDueReview(db: Database): Promise<string | null> {
  const schedule = await readSchedule(db);
  if (!schedule || schedule.nextOn > localDate()) return null;
  try {
    await atomically(db, async () => {
      if ((await readSchedule(db))?.nextOn !== schedule.nextOn || (await runningReview(db))) return;
      await startReview(db, { actor: 'review' }, { task: schedule.task });
      await storeSchedule(db, schedule.task);
    });
    return null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    await storeSchedule(db, schedule.task, error.message);
    return error.message;
  }
}
