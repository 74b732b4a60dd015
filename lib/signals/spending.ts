import { addDays, type CalendarDate } from '../finance/dates';
import type { Currency, Minor } from '../finance/money';
import { readLines } from '../ledger/lines';
import type { Database } from '../store/database';
import { InputError } from '../store/input-error';
import type { Transaction } from '../store/records/transaction';

/** A monthly statement can bring news that is this old. */
export const RECENT_DAYS = 45;

export type Payment = Transaction & { currency: Currency };

/** Booked rows that count as spending, refunds among them, oldest first. A split row is one payment. */
export async function paymentsSince(db: Database, today: CalendarDate, days: number): Promise<Payment[]> {
  const lines = await readLines(db, { from: addDays(today, -days), to: today, flows: ['spending'] });
  return [...new Map(lines.map(({ row, currency }) => [row.id, { ...row, currency }])).values()];
}

/** The day of the newest transaction. With none, there is nothing to say, and certainly not "all clear". */
export async function newestRowDate(db: Database, today: CalendarDate): Promise<CalendarDate> {
  const block = await db.blocks
    .reverse()
    .filter(({ rows }) => rows.some(({ date }) => date <= today))
    .first();
  if (!block) throw new InputError('There are no transactions yet. Import a statement first.');
  const blocks = await db.blocks.where('id').startsWith(block.id.slice(0, 7)).toArray();
  return blocks
    .flatMap(({ rows }) => rows)
    .reduce((newest, { date }) => (date > newest && date <= today ? date : newest), '');
}

/** The next round amount above this one: 1, 2 or 5, and zeros. */
export function roundAbove(amount: Minor): Minor {
  const scale = 10 ** Math.floor(Math.log10(Math.max(1, amount)));
  return ([1, 2, 5].find((step) => step * scale > amount) ?? 10) * scale;
}
