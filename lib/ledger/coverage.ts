import { addDays, type CalendarDate } from '../finance/dates';
import type { Database } from '../store/database';
import type { Account } from '../store/records/account';
import type { ImportPart } from '../store/records/import';
import { listAccounts } from './accounts';

export interface Period {
  from: CalendarDate;
  to: CalendarDate;
}

export interface Coverage {
  account: Account;
  /** The days that statements cover, oldest first. Between two of them the ledger knows nothing. */
  periods: Period[];
}

/** A file without a stated period runs from its first row to its last, so a few quiet days are no gap. */
const QUIET_DAYS = 5;

function joinPeriods(parts: ImportPart[]): Period[] {
  const dated = parts.flatMap(({ period, opening, closing }) =>
    period ? [{ ...period, opening, closing }] : [],
  );
  const joined: typeof dated = [];
  for (const next of dated.sort((a, b) => a.from.localeCompare(b.from))) {
    const last = joined.at(-1);
    const continues = next.opening !== null && next.opening === last?.closing;
    if (!last || (next.from > addDays(last.to, QUIET_DAYS) && !continues)) joined.push(next);
    else if (next.to > last.to) Object.assign(last, { to: next.to, closing: next.closing });
  }
  return joined.map(({ from, to }) => ({ from, to }));
}

export async function readCoverage(db: Database): Promise<Coverage[]> {
  const [imports, accounts] = await Promise.all([db.imports.toArray(), listAccounts(db)]);
  const parts = imports.flatMap((record) => record.parts);
  return accounts.map((account) => ({
    account,
    periods: joinPeriods(parts.filter(({ accountId }) => accountId === account.id)),
  }));
}

/** The parts of `range` that no period covers. */
export function gapsIn(periods: Period[], range: Period): Period[] {
  const gaps: Period[] = [];
  let from = range.from;
  for (const period of periods.filter(({ from, to }) => to >= range.from && from <= range.to)) {
    if (period.from > from) gaps.push({ from, to: addDays(period.from, -1) });
    from = addDays(period.to, 1);
  }
  return from <= range.to ? [...gaps, { from, to: range.to }] : gaps;
}
