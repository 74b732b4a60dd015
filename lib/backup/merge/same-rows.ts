/** Finds the transactions that each side stored by itself and that are one, as an import would. */
import { dayNumber } from '../../finance/dates';
import { type FileFacts, findDuplicates } from '../../ledger/import/duplicates';
import { type Known, knownOf, PENDING_DAYS } from '../../ledger/import/sightings';
import type { ImportPart, ImportRecord } from '../../store/records/import';
import type { Transaction } from '../../store/records/transaction';
import { type Contents, onlyIn } from '../contents';
import { type Aliases, twinsBy } from './twins';

function partsOf(imports: ImportRecord[], accountId: string): Map<string, ImportPart> {
  return new Map(
    imports.flatMap(({ id, parts }) =>
      parts.filter((part) => part.accountId === accountId).map((part) => [id, part] as const),
    ),
  );
}

/** One statement closes in the middle of a day, and the next opens there at the same balance. */
function carriesOn(first?: ImportPart, second?: ImportPart): boolean {
  if (!first?.period || !second?.period || first.closing === null) return false;
  const isSameDay = first.period.from === second.period.to && first.opening === second.opening;
  return first.period.to === second.period.from && first.closing === second.opening && !isSameDay;
}

/** Takes `imported` file by file, and returns pairs of one of its ids and one of `others`. */
function matchImported(
  imported: Transaction[],
  others: Transaction[],
  parts: Map<string, ImportPart>,
): Array<[string, string]> {
  const spans: FileFacts['spans'] = new Map();
  for (const [id, { period }] of parts)
    if (period) spans.set(id, [dayNumber(period.from), dayNumber(period.to)]);
  const open = Map.groupBy(others.map(knownOf), ({ day }) => day);
  const taken = new Set<Known>();
  const pairs: Array<[string, string]> = [];
  for (const [importId, rows] of Map.groupBy(imported, ({ sources }) => sources[0] ?? '')) {
    const incoming = rows.map(knownOf);
    const days = new Set<number>();
    for (const near of new Set(incoming.map(({ day }) => day)))
      for (let day = near - PENDING_DAYS; day <= near + PENDING_DAYS; day++) days.add(day);
    const known = [...days].flatMap((day) => open.get(day) ?? []).filter((one) => !taken.has(one));
    const part = parts.get(importId);
    const matches = findDuplicates(incoming, known, {
      layout: rows[0]?.layout ?? '',
      span: spans.get(importId) ?? [0, 0],
      spans,
      isApart: ({ sources, pending }) =>
        !pending &&
        !sources.includes(importId) &&
        sources.some((id) => carriesOn(part, parts.get(id)) || carriesOn(parts.get(id), part)),
    });
    for (const one of incoming) {
      const match = matches.get(one);
      if (!match?.row || !one.row) continue;
      taken.add(match);
      pairs.push([one.row.id, match.row.id]);
    }
  }
  return pairs;
}

function matchAccount(ours: Transaction[], theirs: Transaction[], parts: Map<string, ImportPart>): Aliases {
  const isImported = ({ layout }: Transaction): boolean => layout !== undefined;
  // Two rows that were both typed are one only when they agree exactly: yesterday's coffee is not today's.
  const aliases = twinsBy(ours, theirs, (row) =>
    isImported(row) ? null : [row.date, row.amount, row.payee.toLowerCase()],
  );
  const stillOurs = (): Transaction[] =>
    onlyIn(
      ours,
      [...aliases.values()].map((id) => ({ id })),
    );
  for (const [their, our] of matchImported(theirs.filter(isImported), stillOurs(), parts))
    aliases.set(their, our);
  const typed = theirs.filter((row) => !isImported(row) && !aliases.has(row.id));
  if (typed.length === 0) return aliases;
  for (const [our, their] of matchImported(stillOurs().filter(isImported), typed, parts))
    aliases.set(their, our);
  return aliases;
}

export function sameTransactions(ours: Contents, theirs: Contents): Aliases {
  const [a = [], b = []] = [ours, theirs].map(({ blocks }) => blocks.flatMap(({ rows }) => rows));
  const candidates = Map.groupBy(onlyIn(a, b), ({ accountId }) => accountId);
  return new Map(
    [...Map.groupBy(onlyIn(b, a), ({ accountId }) => accountId)].flatMap(([accountId, rows]) => {
      const known = candidates.get(accountId);
      const parts = partsOf([...theirs.imports, ...ours.imports], accountId);
      return known ? [...matchAccount(known, rows, parts)] : [];
    }),
  );
}
