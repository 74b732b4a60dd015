import type { Account } from '../../store/records/account';
import type { Transaction } from '../../store/records/transaction';
import { type Contents, onlyIn } from '../contents';
import type { Aliases } from './twins';

/** Fewer rows than this in common days prove nothing. */
const FEWEST_ROWS = 3;

interface Facts {
  account: Account;
  /** Oldest first. */
  rows: Array<Pick<Transaction, 'date' | 'amount'>>;
  /** The files that went into it, each with its place in the file. */
  files: string[];
}

function factsOf({ blocks, imports }: Contents, account: Account): Facts {
  const rows = blocks
    .flatMap((block) => (block.accountId === account.id ? block.rows : []))
    .flatMap((row) => (row.layout ? (row.original ?? row) : []))
    .sort((a, b) => a.date.localeCompare(b.date));
  const files = imports.flatMap(({ id, hash, parts }) =>
    parts.flatMap(({ accountId }, at) => (accountId === account.id ? `${hash ?? id} ${at}` : [])),
  );
  return { account, rows, files };
}

/** The share of imported amounts that agree on the days that both sides know, or null where those are too few. */
function agreement(a: Facts['rows'], b: Facts['rows']): number | null {
  const within = (rows: Facts['rows'], others: Facts['rows']): Facts['rows'] =>
    rows.filter(({ date }) => date >= (others[0]?.date ?? '9') && date <= (others.at(-1)?.date ?? ''));
  const [ours, theirs] = [within(a, b), within(b, a)];
  const fewer = Math.min(ours.length, theirs.length);
  if (fewer < FEWEST_ROWS) return null;
  const open = Map.groupBy(ours, ({ date, amount }) => `${date} ${amount}`);
  return theirs.filter(({ date, amount }) => open.get(`${date} ${amount}`)?.pop()).length / fewer;
}

/** Zero for two accounts. A name alone counts only where nothing speaks against it. */
function likeness(ours: Facts, theirs: Facts): number {
  const [a, b] = [ours.account, theirs.account];
  const differ = (x: unknown, y: unknown): boolean => (x ?? null) !== null && (y ?? null) !== null && x !== y;
  if (a.currency !== b.currency) return 0;
  if (ours.files.some((file) => theirs.files.includes(file))) return 4;
  if (differ(a.ending, b.ending) || differ(a.numberMark, b.numberMark)) return 0;
  const share = agreement(ours.rows, theirs.rows);
  if (a.ending && b.ending && (a.kind === b.kind || a.numberMark !== undefined)) return 3;
  if (share !== null && share > 0.5) return 2;
  const isNamedAlike = a.kind === b.kind && a.name.toLowerCase() === b.name.toLowerCase();
  return isNamedAlike && (share === null || share > 0.2) ? 1 : 0;
}

/** The accounts that each side made by itself and that are one, the surest pairs first. */
export function sameAccounts(ours: Contents, theirs: Contents): Aliases {
  const candidates = onlyIn(ours.accounts, theirs.accounts).map((account) => factsOf(ours, account));
  const pairs = onlyIn(theirs.accounts, ours.accounts)
    .map((account) => factsOf(theirs, account))
    .flatMap((their) =>
      candidates.map((our) => ({ from: their.account.id, to: our.account.id, score: likeness(our, their) })),
    );
  const aliases: Aliases = new Map();
  for (const { from, to, score } of pairs.sort((a, b) => b.score - a.score)) {
    if (score > 0 && !aliases.has(from) && ![...aliases.values()].includes(to)) aliases.set(from, to);
  }
  return aliases;
}
