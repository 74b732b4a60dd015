/**
 * Says which rows of a file the ledger already has. Invariants:
 * 1. Matches are one to one, so two equal coffees stay two.
 * 2. No match rests on a date and an amount alone where both sides name a payee, nor on a bank's id.
 * 3. Surer matches are made first, so a guess never takes a row from a certainty.
 * 4. Two dates are taken for one only where a file covers the other's day and lacks the row there.
 */
import { namesNoOne, numbersDiffer } from './likeness';
import { isAlike, type Known, PENDING_DAYS, type Sighting } from './sightings';

export interface FileFacts {
  layout: string;
  /** Its first and last day. */
  span: [number, number];
  /** The same for the earlier imports into this account. */
  spans: Map<string, [number, number]>;
  /** Balances prove that the file only carries on from where this row's statement stopped. */
  isApart: (known: Known) => boolean;
}

/** How far a booking date can be from the day of purchase. */
const LAGS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5];
/** A tip or an exchange rate changes a pending amount by at most this share. */
const MOST_PENDING_CHANGE = 0.3;

class Matcher {
  readonly matches = new Map<Sighting, Known>();

  constructor(
    private incoming: Sighting[],
    private known: Known[],
  ) {}

  /** What is still unmatched on each side. */
  open(): [Sighting[], Known[]] {
    return [this.incoming, this.known];
  }

  /** Pairs each open row with the first open candidate that shares a key with it and is accepted. */
  pass<K>(
    rowKeys: (row: Sighting) => K[],
    knownKey: (known: Known) => K,
    accepts: (row: Sighting, known: Known) => boolean,
  ): void {
    const [rows, candidates] = this.open();
    if (rows.length === 0 || candidates.length === 0) return;
    const groups = new Map(
      [...Map.groupBy(candidates, knownKey)].map(([key, group]) => [key, group.reverse()]),
    );
    const taken = new Set<Known>();
    for (const row of rows) {
      for (const key of rowKeys(row)) {
        const group = groups.get(key) ?? [];
        const at = group.findLastIndex((known) => accepts(row, known));
        const [match] = at < 0 ? [] : group.splice(at, 1);
        if (!match) continue;
        this.matches.set(row, match);
        taken.add(match);
        break;
      }
    }
    this.incoming = rows.filter((row) => !this.matches.has(row));
    this.known = candidates.filter((one) => !taken.has(one));
  }
}

const slot = (amount: number, day: number | undefined): string => `${amount} ${day}`;
const slotOf = ({ amount, day }: Sighting): string => slot(amount, day);

export function daysOf(rows: Sighting[]): [first: number, last: number] {
  return [
    rows.reduce((day, one) => Math.min(day, one.day), Infinity),
    rows.reduce((day, one) => Math.max(day, one.day), -Infinity),
  ];
}

/** By how many days the file's dates follow the ledger's, judged by rows that cannot be mistaken. */
function lagsSeen([rows, known]: [Sighting[], Known[]], layout: string): number[] {
  const theirs = Map.groupBy(
    known.filter((one) => one.layout && one.layout !== layout),
    slotOf,
  );
  if (theirs.size === 0) return [];
  const ours = Map.groupBy(rows, slotOf);
  const around = <T>(groups: Map<string, T[]>, { amount, day }: Sighting): T[] =>
    LAGS.flatMap((lag) => groups.get(slot(amount, day + lag)) ?? []);
  const lags = rows.flatMap((row) => {
    const [only, another] = around(theirs, row);
    return only && !another && around(ours, only).length === 1 && isAlike(row, only)
      ? [row.day - only.day]
      : [];
  });
  return lags.sort((a, b) => a - b);
}

function matchEquals(matcher: Matcher, { layout, span, spans }: FileFacts): void {
  const sameState = (row: Sighting, known: Known): boolean => row.pending === known.pending;
  const alike = (row: Sighting, known: Known): boolean =>
    sameState(row, known) &&
    isAlike(row, known) &&
    (known.layout !== layout || (known.mark ? row.text === known.text : !numbersDiffer(row, known)));
  const exact = (one: Sighting): string => `${slotOf(one)} ${one.text}`;
  const withId = (one: Sighting): string => `${exact(one)} ${one.bankId}`;
  const isOwn = (row: Sighting, known: Known): boolean => sameState(row, known) && known.layout === layout;
  matcher.pass((row) => [withId(row)], withId, isOwn);
  matcher.pass((row) => [exact(row)], exact, isOwn);

  const lags = lagsSeen(matcher.open(), layout);
  const usual = lags[Math.floor(lags.length / 2)] ?? 0;
  const datesAgree = lags.length >= 3 && lags.every((lag) => lag === 0);
  const mayBeMoved = (row: Sighting, known: Known): boolean => {
    if (row.day === known.day || known.layout === undefined) return true;
    // A file's first and last day may be incomplete, and so prove nothing by lacking a row.
    const covers = (days: [number, number] | undefined, day: number): boolean =>
      days !== undefined && days[0] < day && day < days[1];
    const fileLacksIt = covers(span, known.day);
    const ledgerLackedIt = known.sources.some((id) => covers(spans.get(id), row.day));
    if (known.layout === layout || datesAgree) return fileLacksIt && ledgerLackedIt;
    return fileLacksIt || ledgerLackedIt || (lags.length >= 3 && row.day - known.day === usual);
  };
  const atLag = (lag: number): void =>
    matcher.pass(
      (row) => [slot(row.amount, row.day - lag)],
      slotOf,
      (row, known) => mayBeMoved(row, known) && alike(row, known),
    );
  const isForeign = (row: Sighting, known: Known): boolean => known.layout !== layout && alike(row, known);
  const byOtherDate = (): void => {
    matcher.pass((row) => [slot(row.amount, row.otherDay ?? Number.NaN)], slotOf, isForeign);
    matcher.pass(
      (row) => [slotOf(row)],
      (known) => slot(known.amount, known.otherDay),
      isForeign,
    );
  };
  if (usual !== 0) byOtherDate();
  else matcher.pass((row) => [exact(row)], exact, sameState);
  atLag(usual);
  if (usual === 0 && !datesAgree) byOtherDate();
  for (const lag of LAGS.toSorted((a, b) => Math.abs(a - usual) - Math.abs(b - usual)).slice(1)) atLag(lag);
  matcher.pass(
    (row) => [slotOf(row)],
    slotOf,
    (row, known) =>
      sameState(row, known) &&
      known.layout !== layout &&
      !known.mark &&
      (namesNoOne(row) || namesNoOne(known)),
  );
}

/** A pending row and its booked form, whichever of them came first. */
function matchPostings(matcher: Matcher): void {
  const [rows, known] = matcher.open();
  if (!rows.some(({ pending }) => pending) && !known.some(({ pending }) => pending)) return;
  const waits = Array.from({ length: PENDING_DAYS + 1 }, (_, days) => days);
  const keys = (row: Sighting): string[] =>
    waits.map((wait) => `${!row.pending} ${row.pending ? row.day + wait : row.day - wait}`);
  const key = (one: Known): string => `${one.pending} ${one.day}`;
  const isFree = (row: Sighting, one: Known): boolean => {
    const was = one.row?.wasPending;
    return !was || (was.amount === row.amount && was.description === row.description);
  };
  const isClose = (row: Sighting, one: Known): boolean => {
    const [held, booked] = row.pending ? [row.amount, one.amount] : [one.amount, row.amount];
    if (Math.sign(held) !== Math.sign(booked)) return false;
    // A pump or a hotel holds a round sum that says nothing of the charge.
    const isHold = Math.abs(held) === 100 || (row.bankId !== undefined && row.bankId === one.bankId);
    return isHold || Math.abs(booked - held) <= Math.abs(held) * MOST_PENDING_CHANGE;
  };
  matcher.pass(keys, key, (row, one) => row.amount === one.amount && isFree(row, one) && isAlike(row, one));
  matcher.pass(keys, key, (row, one) => isClose(row, one) && isFree(row, one) && isAlike(row, one));
}

/** Rows go before marks in `known`, so that of two equal coffees the one that was kept is found first. */
export function findDuplicates(incoming: Sighting[], known: Known[], facts: FileFacts): Map<Sighting, Known> {
  const matcher = new Matcher(
    incoming,
    known.filter((one) => !facts.isApart(one)),
  );
  matchEquals(matcher, facts);
  matchPostings(matcher);
  return matcher.matches;
}

/** Rows left over that share only an amount, and a day or nearly, with one in the ledger. Only the user can join these. */
export function findLookalikes(
  incoming: Sighting[],
  known: Known[],
  matches: Map<Sighting, Known>,
  layout: string,
): Map<Sighting, Known> {
  const taken = new Set(matches.values());
  const matcher = new Matcher(
    incoming.filter((row) => !matches.has(row)),
    known.filter((one) => !taken.has(one)),
  );
  matcher.pass(
    (row) => [slotOf(row)],
    slotOf,
    (row, one) => row.pending === one.pending,
  );
  // On another day, only a row from another layout that this file should have had and lacks.
  const [first, last] = daysOf(incoming);
  matcher.pass(
    (row) => LAGS.map((lag) => slot(row.amount, row.day + lag)),
    slotOf,
    (row, one) => one.layout !== layout && row.pending === one.pending && first < one.day && one.day < last,
  );
  return matcher.matches;
}
