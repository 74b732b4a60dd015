import type { Line } from '../ledger/lines';
import { shortHash } from '../statements/text';
import type { Account } from '../store/records/account';
import type { RecurringRecord } from '../store/records/recurring';
import { findRuns, groupKey, isNear } from './detect';
import { CADENCES, nearestTurn } from './schedule';
import type { Found } from './series';

type Keyed = Found & { key: string };

function fallsDue({ schedule }: RecurringRecord, { date }: Line): boolean {
  return nearestTurn(schedule, date).off <= CADENCES[schedule.cadence].slack;
}

function detect(groups: Map<string, Line[]>, accounts: Map<string, Account>): Keyed[] {
  return [...groups].flatMap(([key, lines]) => {
    const account = accounts.get(lines[0]?.row.accountId ?? '');
    // Rows with no name have nothing in common.
    if (!account || key.endsWith(' ')) return [];
    return findRuns(lines).map((run, at) => ({
      ...run,
      account,
      key,
      id: `r${shortHash(`${key} ${at}`).toString(36)}`,
    }));
  });
}

/** The detected series that a record speaks of. A typed name may not be the bank's, so amount and dates count too. */
function claimed(record: RecurringRecord, free: Keyed[]): Keyed | undefined {
  const key = groupKey(record.accountId, record.payee, record.amount);
  const paid = ({ lines }: Keyed): boolean => lines.some(({ amount }) => amount === record.amount);
  const named = free.filter((one) => one.key === key);
  const isTwin = ({ account, lines, schedule }: Keyed): boolean =>
    account.id === record.accountId &&
    schedule.cadence === record.schedule.cadence &&
    lines.slice(-2).every((line) => line.amount === record.amount && fallsDue(record, line));
  return (
    named.find(paid) ??
    free.find(({ id }) => id === record.id) ??
    named.find(({ lines }) => isNear(lines.at(-1)?.amount ?? 0, record.amount, 0.25)) ??
    (record.byHand ? free.find(isTwin) : undefined)
  );
}

/** What the ledger shows, joined with what the user has said, so that no payment counts twice. */
export function findSeries(
  payments: Line[],
  records: RecurringRecord[],
  accounts: Map<string, Account>,
): Found[] {
  const byName = Map.groupBy(payments, ({ row, amount }) => `${row.accountId} ${amount < 0} ${row.payee}`);
  const groups = new Map<string, Line[]>();
  for (const lines of byName.values()) {
    const { row, amount } = lines[0] as Line;
    const key = groupKey(row.accountId, row.payee, amount);
    const group = groups.get(key);
    if (group) for (const line of lines) group.push(line);
    else groups.set(key, lines);
  }
  for (const lines of groups.values()) lines.sort((a, b) => (a.date < b.date ? -1 : a.date > b.date ? 1 : 0));
  let free = detect(groups, accounts);
  const taken = new Set(free.flatMap(({ lines }) => lines));
  const decided = records.flatMap((record): Found[] => {
    const { id, accountId, payee, amount, schedule } = record;
    const account = accounts.get(accountId);
    if (!account) return [];
    const found = claimed(record, free);
    free = free.filter((one) => one !== found);
    if (found) return [{ ...found, id, record, schedule: record.byHand ? schedule : found.schedule }];
    const named = groups
      .get(groupKey(accountId, payee, amount))
      ?.filter((line) => isNear(line.amount, amount, 0.25));
    const lines = named?.length
      ? named
      : payments.filter(
          (line) => line.amount === amount && line.row.accountId === accountId && fallsDue(record, line),
        );
    return [{ id, account, record, schedule, lines: lines.filter((line) => !taken.has(line)) }];
  });
  const ids = new Set(records.map(({ id }) => id));
  return [...decided, ...free.map((one) => (ids.has(one.id) ? { ...one, id: `${one.id}b` } : one))];
}
