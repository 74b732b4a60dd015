import { daysBetween } from '../finance/dates';
import { median } from '../finance/median';
import type { Minor } from '../finance/money';
import { UNCATEGORISED } from '../ledger/categories';
import type { Line } from '../ledger/lines';
import { payeeWords } from '../ledger/words';
import type { Schedule } from '../store/records/recurring';
import { fitSchedule } from './fit';
import { CADENCES, nearestTurn } from './schedule';

/** Payments that keep to a schedule, oldest first. */
export interface Run {
  schedule: Schedule;
  lines: Line[];
}

/** Spending that comes as bills, not as a stream of purchases. */
export const BILL_CATEGORIES = [
  'housing',
  'utilities',
  'insurance',
  'subscriptions',
  'loans',
  'taxes',
  'education',
];
/** A weekly shop is a habit, not a bill: here only a steady amount counts. */
const HABITS = [
  'groceries',
  'dining',
  'shopping',
  'transport',
  'cash',
  'entertainment',
  'travel',
  'personal-care',
];

/** Numbers are left out, since a reference may change with each payment. */
export function groupKey(accountId: string, payee: string, amount: Minor): string {
  const words = payeeWords(payee).filter((word) => !/^\d/.test(word));
  return `${accountId} ${amount < 0 ? 'to' : 'from'} ${words.join(' ')}`;
}

export function isNear(a: Minor, b: Minor, share: number): boolean {
  return Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b));
}

/** A rare large purchase says nothing about the weeks to come. */
export function withoutOneOffs(lines: Line[]): Line[] {
  const sizes = lines.map(({ amount }) => Math.abs(amount));
  const most = Math.max(10 * median(sizes), sizes.reduce((sum, size) => sum + size, 0) / 3);
  return lines.filter(({ amount }) => Math.abs(amount) <= most);
}

/** Most payments are for the same amount as the one before. */
export function isSteady(amounts: Minor[]): boolean {
  const repeats = amounts.slice(1).filter((amount, at) => amount === amounts[at]).length;
  return repeats >= (amounts.length - 1) / 2;
}

/** Among a shop's many purchases, a few at one price may keep to a schedule by chance. */
function isInCrowd(lines: Line[], among: number): boolean {
  return among > 3 * lines.length && !BILL_CATEGORIES.includes(lines[0]?.categoryId ?? '');
}

/** `among` is how many payments the payee has in all. */
function runOf(lines: Line[], among: number): Run | null {
  const last = lines.findLast(({ flow }) => flow !== 'pending');
  if (!last || lines.length < 2) return null;
  const amounts = lines.slice(-10).map(({ amount }) => amount);
  const steady = isSteady(amounts);
  const isHabit = HABITS.includes(last.categoryId);
  if (isHabit && !steady) return null;
  const isExpected = BILL_CATEGORIES.includes(last.categoryId) || last.categoryId === 'salary';
  const isAlike = amounts.every((amount) => isNear(amount, last.amount, 0.25));
  if (lines.length === 2 && (among > 2 || isHabit || !(isExpected ? isAlike : steady))) return null;
  const isCrowded = isInCrowd(lines, among);
  if (isCrowded && lines.length < 5) return null;
  const schedule = fitSchedule(lines.map(({ date }) => date));
  if (!schedule) return null;
  const { perYear } = CADENCES[schedule.cadence];
  const isPunctual = ({ date }: Line): boolean => nearestTurn(schedule, date).off <= 2;
  if (isCrowded && (perYear > 12 || !lines.every(isPunctual))) return null;
  const isOften = perYear > 13 && last.flow === 'spending';
  if (isOften && (lines.length < 4 || (!steady && last.categoryId === UNCATEGORISED))) return null;
  return lines.length === 2 && !isExpected && perYear > 1 ? null : { schedule, lines };
}

/** Carries a run on through the payments that fall on its next dates, as after a change of price. */
function extended({ schedule, lines }: Run, free: Set<Line>): Run {
  const taken = [...lines];
  for (let last = taken.at(-1); last; ) {
    const { date, amount }: Line = last;
    const next = nearestTurn(schedule, date).turn + 1;
    const isNext = (line: Line): boolean => {
      if (line.date <= date || !isNear(line.amount, amount, 0.4)) return false;
      const { turn, off } = nearestTurn(schedule, line.date);
      return turn === next && off <= CADENCES[schedule.cadence].slack;
    };
    last = [...free]
      .filter(isNext)
      .sort((a, b) => Math.abs(a.amount - amount) - Math.abs(b.amount - amount))[0];
    if (last && free.delete(last)) taken.push(last);
  }
  return { schedule, lines: taken };
}

/** One payee may bill several things, each for an amount of its own. */
function runsByAmount(lines: Line[]): Run[] {
  const free = new Set(lines);
  const runs: Run[] = [];
  for (const group of Map.groupBy(lines, ({ amount }) => amount).values()) {
    const own = group.filter((line) => free.has(line));
    const run = own.length > 2 ? runOf(own, lines.length) : null;
    if (!run) continue;
    for (const line of own) free.delete(line);
    runs.push(isInCrowd(own, lines.length) ? run : extended(run, free));
  }
  return runs;
}

function overlap(a: Run, b: Run): boolean {
  const outlasts = (one: Run, other: Run): boolean =>
    (one.lines.at(-1)?.date ?? '') >= (other.lines[0]?.date ?? '');
  return a !== b && outlasts(a, b) && outlasts(b, a);
}

/** Without the payments that are off the schedule and unlike the rest, such as a bonus. */
function withoutStrays({ schedule, lines }: Run): Run {
  const usual = median(lines.slice(-10).map(({ amount }) => amount));
  const belongs = ({ date, amount }: Line): boolean =>
    isNear(amount, usual, 0.25) || nearestTurn(schedule, date).off <= CADENCES[schedule.cadence].slack;
  const kept = lines.filter(belongs);
  const isBeaten = (line: Line, other: Line | undefined): boolean =>
    other !== undefined &&
    Math.abs(daysBetween(line.date, other.date)) <= CADENCES[schedule.cadence].slack &&
    Math.abs(other.amount - usual) < Math.abs(line.amount - usual);
  return {
    schedule,
    lines: kept.filter((line, at) => !isBeaten(line, kept[at - 1]) && !isBeaten(line, kept[at + 1])),
  };
}

/** The runs among one payee's payments to or from one account. */
export function findRuns(lines: Line[]): Run[] {
  const separate = runsByAmount(lines);
  if (separate.some((a) => separate.some((b) => overlap(a, b)))) return separate;
  const usual = median(lines.map(({ amount }) => amount));
  const alike = lines.filter(({ amount }) => isNear(amount, usual, 0.25));
  const isMost = alike.length < lines.length && alike.length > lines.length * 0.6;
  const whole = runOf(lines, lines.length);
  if (whole) return [withoutStrays(whole)];
  const most = isMost && separate.length === 0 ? runOf(alike, lines.length) : null;
  return most ? [most] : separate;
}
