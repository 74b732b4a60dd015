import { dayNumber } from '../../finance/dates';
import type { DeletedMark, Transaction } from '../../store/records/transaction';
import { dayMark, sameAsDeleted, samePayee, textMark, type Wording } from './likeness';

/** A transaction as a bank gave it. */
export interface Sighting extends Wording {
  day: number;
  otherDay?: number;
  amount: number;
  pending: boolean;
  bankId?: string;
  text: number;
}

/** What the ledger already knows: a row, or the mark of a deleted one. */
export interface Known extends Sighting {
  layout?: string;
  sources: string[];
  row?: Transaction;
  mark?: DeletedMark;
}

/** The longest that a payment stays pending. */
export const PENDING_DAYS = 10;

export function knownOf(row: Transaction): Known {
  const { date, amount, payee } = row.original ?? row;
  return {
    day: dayNumber(date),
    otherDay: row.otherDate ? dayNumber(row.otherDate) : undefined,
    amount,
    payee,
    description: row.description,
    pending: row.pending === true,
    bankId: row.bankId,
    text: textMark(row.description),
    layout: row.layout,
    sources: row.sources,
    row,
  };
}

/** A mark gives up its day and amount only to a file that holds them, give or take some days. */
export function knownFromMarks(marks: DeletedMark[], incoming: Sighting[]): Known[] {
  if (marks.length === 0) return [];
  const byDay = Map.groupBy(
    marks.flatMap((mark) => mark.days.map((key, at) => ({ key, at, mark }))),
    ({ key }) => key,
  );
  const found = new Map<DeletedMark, { amount: number; days: number[] }>();
  for (const { day: near, amount } of incoming) {
    for (let day = near - PENDING_DAYS; day <= near + PENDING_DAYS; day++) {
      for (const { mark, at } of byDay.get(dayMark(day, amount)) ?? []) {
        const hit = found.get(mark) ?? { amount, days: [] };
        hit.days[at] = day;
        found.set(mark, hit);
      }
    }
  }
  return [...found].map(([mark, { amount, days }]) => {
    const { text, pending, layout, sources } = mark;
    return {
      day: days[0] ?? days[1] ?? 0,
      otherDay: days[1],
      amount,
      payee: '',
      description: '',
      text,
      pending,
      layout,
      sources,
      mark,
    };
  });
}

export function isAlike(row: Sighting, known: Known): boolean {
  return row.text === known.text || (known.mark ? sameAsDeleted(known.mark, row) : samePayee(row, known));
}
