/** Some records take words from another, and stay when it is deleted. Here they lose those words. */
import type { Database } from './database';
import type { Holdings } from './records/account';
import type { Activity, Edit } from './records/activity';
import { parseRef, type Ref, refTo } from './records/common';
import { holdingKey } from './records/investment';

/** As a signal's own name speaks of them, so that choosing another names it anew. */
const REMOVED: Record<string, string> = {
  accounts: 'A removed account',
  goals: 'A removed goal',
  categories: 'A removed budget',
};
/** A signal's name cuts a long title short. */
const NAME_OPENING = 60;

async function namesOf(db: Database, ref: Ref): Promise<string[]> {
  const edits = (await db.activity.where({ refs: ref }).toArray()).flatMap((entry) => entry.edits);
  return edits
    .flatMap((edit) => (edit.ref === ref && 'before' in edit ? [edit.before.name ?? edit.before.title] : []))
    .filter((name) => typeof name === 'string')
    .sort((a, b) => b.length - a.length);
}

/** Returns the signals that were named after a deleted record, whose old names have copies too. */
async function renameSignals(db: Database, deleted: Set<Ref>): Promise<Ref[]> {
  const renamed: Ref[] = [];
  for (const { id, name, configuration } of await db.signals.toArray()) {
    for (const [table, removed] of Object.entries(REMOVED)) {
      const ref = Object.values(configuration)
        .map((value) => refTo(table, String(value)))
        .find((one) => deleted.has(one));
      const old = ref && (await namesOf(db, ref)).find((one) => name.includes(one.slice(0, NAME_OPENING)));
      if (!old) continue;
      await db.signals.update(id, {
        name: name.includes(old) ? name.replace(old, removed).slice(0, 120) : removed,
      });
      renamed.push(refTo('signals', id));
    }
  }
  return renamed;
}

/** A class or a price is kept under its holding's name. */
async function dropUnheld(db: Database, deleted: Set<Ref>, due: Activity[]): Promise<Ref[]> {
  const keysIn = (lists: Holdings[]): Set<string> =>
    new Set(lists.flatMap(({ positions }) => positions.map(holdingKey)));
  const isGone = (edit: Edit): boolean => parseRef(edit.ref).table === 'holdings' && deleted.has(edit.ref);
  const gone = due
    .flatMap(({ edits }) => edits)
    .flatMap((edit) => (edit.op === 'remove' && isGone(edit) ? (edit.before as Holdings) : []));
  if (gone.length === 0) return [];
  const unheld = keysIn(gone).difference(keysIn(await db.holdings.toArray()));
  const prices = await db.prices.filter(({ symbol }) => unheld.has(symbol)).primaryKeys();
  await db.securities.bulkDelete([...unheld]);
  await db.prices.bulkDelete(prices);
  return [...[...unheld].map((key) => refTo('securities', key)), ...prices.map((id) => refTo('prices', id))];
}

/** A memory's figures are traced to its quote, so that keeps its amounts. */
function amountsOf(quote: unknown): string | null {
  const amounts = String(quote ?? '').match(
    /\p{Sc}?\d(?:[\d.,]*\d)?(?: ?(?:%|(?:k|m|thousand|grand|million)\b))?/giu,
  );
  return amounts?.join(' … ') ?? null;
}

async function dropQuotes(db: Database, deleted: Set<Ref>): Promise<void> {
  if (![...deleted].some((ref) => parseRef(ref).table === 'chats')) return;
  const isGone = (chatId: unknown): boolean => deleted.has(refTo('chats', String(chatId)));
  await db.findings.filter(({ source }) => isGone(source.chatId)).modify({ quote: null });
  await db.memories
    .filter(({ conversationId }) => isGone(conversationId))
    .modify((memory) => {
      memory.quote = amountsOf(memory.quote);
    });
  const quotedIn = ({ edits, chatId }: Activity): Array<Record<string, unknown>> =>
    edits
      .flatMap((edit) => (edit.op === 'update' ? [edit.before, edit.after] : []))
      .filter((fields) => fields.quote && isGone(fields.conversationId ?? chatId));
  await db.activity
    .where('refs')
    .startsWith(refTo('memories', ''))
    .distinct()
    .filter((entry) => quotedIn(entry).length > 0)
    .modify((entry) => {
      for (const fields of quotedIn(entry)) fields.quote = amountsOf(fields.quote);
    });
}

/** Call it while the entries in `due` still hold what they deleted. Returns the further refs to erase copies of. */
export async function eraseBorrowedWords(db: Database, deleted: Set<Ref>, due: Activity[]): Promise<Ref[]> {
  await dropQuotes(db, deleted);
  return [...(await renameSignals(db, deleted)), ...(await dropUnheld(db, deleted, due))];
}
