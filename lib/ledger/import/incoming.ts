import { dayNumber } from '../../finance/dates';
import { type Currency, type Minor, minorDigits, roundToMinor } from '../../finance/money';
import type { DatedBalance, StatementAccount, StatementTransaction } from '../../statements/statement';
import { remembered } from '../../statements/text';
import type { Account } from '../../store/records/account';
import { payeeCleaner } from '../payees';
import { type FileFacts, findDuplicates } from './duplicates';
import { textMark } from './likeness';
import { type Known, knownFromMarks, knownOf, type Sighting } from './sightings';
import type { Workspace } from './workspace';

export interface Incoming extends Sighting {
  given: StatementTransaction;
}

/** One account of a file, set against one account of the ledger. */
export interface Comparison {
  rows: Incoming[];
  matches: Map<Sighting, Known>;
  known: Known[];
}

/** Nearly every amount has just its currency's decimals, and needs no arithmetic. */
export function minorOf(decimal: string, currency: Currency): Minor {
  const isPlain = decimal.length < 16 && decimal.at(-1 - minorDigits(currency)) === '.';
  return isPlain ? Number(decimal.replace('.', '')) || 0 : roundToMinor(decimal, currency);
}

export function balanceOf(balance: DatedBalance | null, currency: Currency): Minor | null {
  return balance && minorOf(balance.amount, currency);
}

const converted = new WeakMap<StatementAccount, Map<number, Incoming[]>>();

function toIncoming(part: StatementAccount, currency: Currency): Incoming[] {
  const [cleanPayee, dayOf] = [payeeCleaner(), remembered(dayNumber)];
  return [...part.transactions, ...part.pending].map((given) => {
    const named = given.payee ?? given.description;
    return {
      day: dayOf(given.date),
      otherDay: given.otherDate ? dayOf(given.otherDate) : undefined,
      amount: minorOf(given.amount, currency),
      payee: given.exported ? named : cleanPayee(named),
      description: given.description,
      pending: given.pending === true,
      bankId: given.bankId,
      text: textMark(given.description),
      given,
    };
  });
}

/** A file is compared with every account, and its rows differ only by the currency's decimals. */
function incomingOf(part: StatementAccount, currency: Currency): Incoming[] {
  const byScale = converted.get(part) ?? new Map<number, Incoming[]>();
  const rows = byScale.get(minorDigits(currency)) ?? toIncoming(part, currency);
  converted.set(part, byScale.set(minorDigits(currency), rows));
  return rows;
}

/** A statement can close in the middle of a day. The next then opens at its closing balance, and repeats nothing. */
function apartTest(
  space: Workspace,
  part: StatementAccount,
  account: Account,
  rows: Incoming[],
  known: Known[],
): FileFacts['isApart'] {
  const { period } = part;
  const opening = balanceOf(part.opening, account.currency);
  const closing = balanceOf(part.closing, account.currency);
  const net = (some: Sighting[], day: number): number =>
    some.reduce((sum, one) => sum + (one.day === day && !one.pending ? one.amount : 0), 0);
  const apart = space.parts.filter((other) => {
    if (other.accountId !== account.id || !other.period || !period) return false;
    if (opening !== null && opening === other.closing && other.period.to === period.from)
      return (
        net(
          known.filter(({ sources }) => sources.includes(other.importId)),
          dayNumber(period.from),
        ) !== 0
      );
    return (
      closing !== null &&
      closing === other.opening &&
      other.period.from === period.to &&
      net(rows, dayNumber(period.to)) !== 0
    );
  });
  const ids = new Set(apart.map(({ importId }) => importId));
  return ({ sources, pending }) => ids.size > 0 && !pending && sources.some((id) => ids.has(id));
}

/** NeoCash's own export gives each row's id, which holds however the user has edited the row. */
function exportedFrom(known: Known[], rows: Incoming[]): Map<Sighting, Known> {
  const matches = new Map<Sighting, Known>();
  if (!rows[0]?.given.exported) return matches;
  const open = new Map(known.map((one) => [one.row?.id, one]));
  for (const row of rows) {
    const match = open.get(row.bankId);
    if (match && open.delete(row.bankId)) matches.set(row, match);
  }
  return matches;
}

export function compare(
  space: Workspace,
  part: StatementAccount,
  account: Account,
  layout: string,
): Comparison {
  const rows = incomingOf(part, account.currency);
  const known = [...space.rows.values()].filter(({ accountId }) => accountId === account.id).map(knownOf);
  const marks = knownFromMarks(space.marks.get(account.id) ?? [], rows);
  const spans: FileFacts['spans'] = new Map();
  for (const { accountId, importId, period } of space.parts) {
    if (accountId === account.id && period)
      spans.set(importId, [dayNumber(period.from), dayNumber(period.to)]);
  }
  const span: FileFacts['span'] = part.period
    ? [dayNumber(part.period.from), dayNumber(part.period.to)]
    : [0, 0];
  const isApart = apartTest(space, part, account, rows, known);
  const exported = exportedFrom(known, rows);
  const taken = new Set(exported.values());
  const found = findDuplicates(
    rows.filter((row) => !exported.has(row)),
    [...known.filter((one) => !taken.has(one)), ...marks],
    { layout, span, spans, isApart },
  );
  for (const [row, match] of exported) found.set(row, match);
  return { rows, known, matches: found };
}
