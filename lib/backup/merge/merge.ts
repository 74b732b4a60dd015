/**
 * Merges a backup ("theirs") into a household ("ours"), in memory. Invariants:
 * 1. Nothing is deleted. What either side has is kept, so what was deleted since the backup comes back.
 * 2. What both sides have is kept once, even where each gave it an id of its own. Our id stays.
 * 3. Merging the same backup again changes nothing.
 * 4. Neither side is changed, and a row of ours that stays as it was is the same object.
 */
import { byId, type Contents, onlyIn, type Row, type Tables } from '../contents';
import { BACKED_UP, type Rule } from '../tables';
import { sameAccounts } from './accounts';
import { mergeChats } from './chats';
import { Edits, mergeFields, unlessSame } from './fields';
import { mergeBlocks } from './rows';
import { sameTransactions } from './same-rows';
import { type Aliases, renamed, twinsBy } from './twins';

/** Their rows, under our ids wherever both sides hold the same thing. */
function underOurIds(ours: Contents, theirs: Contents, notes: string[]): Contents {
  const aliases: Aliases = sameAccounts(ours, theirs);
  for (const { id, name } of theirs.accounts) {
    const twin = ours.accounts.find((account) => account.id === aliases.get(id));
    if (twin) notes.push(`The backup’s account “${name}” is taken to be your “${twin.name}”.`);
  }
  for (const [name, { twinKey }] of BACKED_UP) {
    if (!twinKey) continue;
    const rows = renamed((theirs as Tables)[name] ?? [], aliases);
    for (const [from, to] of twinsBy((ours as Tables)[name] ?? [], rows, twinKey)) aliases.set(from, to);
  }
  const known = renamed(theirs, aliases);
  return renamed(known, sameTransactions(ours, known));
}

function mergeTable(name: string, rule: Rule, ours: Row[], theirs: Row[], edits: Edits): Row[] {
  const others = byId(theirs);
  const kept = ours.map((row) => {
    const other = others.get(row.id);
    if (!other) return row;
    return unlessSame(row, rule.pick?.(row, other) ?? mergeFields(row, other, edits.of(name, row.id), rule));
  });
  return [...kept, ...onlyIn(theirs, ours)];
}

/** Without the waiting files that are now in the library, and with no account named like another of ours. */
function tidied(ours: Contents, theirs: Contents): Contents {
  const hashes = new Set(ours.documents.map(({ hash }) => hash));
  const names = new Set(ours.accounts.map(({ name }) => name));
  const added = new Set(onlyIn(theirs.accounts, ours.accounts));
  return {
    ...theirs,
    inbox: theirs.inbox.filter(({ reading }) => reading.state !== 'ready' || !hashes.has(reading.hash)),
    accounts: theirs.accounts.map((account) =>
      added.has(account) && names.has(account.name)
        ? { ...account, name: `${account.name.slice(0, 60)} (from backup)` }
        : account,
    ),
  };
}

export function mergeContents(ours: Contents, backup: Contents): { merged: Contents; notes: string[] } {
  const notes: string[] = [];
  const known = tidied(ours, underOurIds(ours, backup, notes));
  const edits = new Edits(ours.activity, known.activity);
  const { chats, messages, forks, relink } = mergeChats(ours, known, edits);
  for (const title of forks) notes.push(`“${title}” went on differently on each side, so both are kept.`);
  const merged: Tables = { ...ours, chats, messages, blocks: mergeBlocks(ours.blocks, known.blocks, edits) };
  for (const [name, rule] of BACKED_UP) {
    if (rule.mergedApart) continue;
    merged[name] = mergeTable(name, rule, merged[name] ?? [], relink((known as Tables)[name] ?? []), edits);
  }
  return { merged: merged as Contents, notes };
}
