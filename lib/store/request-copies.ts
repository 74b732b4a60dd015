import type { Database } from './database';
import { parseRef, type Ref, refTo } from './records/common';
import type { RequestRecord } from './records/request';

/** These carry their own chat and nothing else. */
const OF_ONE_CHAT: Array<RequestRecord['purpose']> = ['reply', 'routing', 'summary'];
const CARRY_NO_RECORD: Array<RequestRecord['purpose']> = ['models', 'key-check'];
/** A symbol in the address of a market request can come from these. */
const NAME_SYMBOLS = ['signals', 'holdings', 'accounts', 'securities', 'prices'];

/** A request leaves just before its context is stored with the reply's specialist, and a Stop can come between. */
async function repliesWithoutContext(db: Database): Promise<string[]> {
  const ids = new Set((await db.requests.toArray()).flatMap(({ messageId }) => messageId ?? []));
  const replies = await db.messages.bulkGet([...ids]);
  return replies.flatMap((reply) => (reply?.role === 'assistant' && !reply.specialist ? reply.id : []));
}

/**
 * Empties the logged requests that may hold a deleted record. `chatIds` are the chats that held a copy.
 * Where a request does not say which records it carried, it is emptied too.
 */
export async function eraseFromRequests(db: Database, deleted: Set<Ref>, chatIds: string[]): Promise<void> {
  if (deleted.size === 0) return;
  const symbolsGone = [...deleted].some((ref) => NAME_SYMBOLS.includes(parseRef(ref).table));
  const unrecorded = await repliesWithoutContext(db);
  const mayHoldCopy = ({ purpose, chatId = '', messageId = '' }: RequestRecord): boolean => {
    if (purpose === 'market') return symbolsGone;
    if (!OF_ONE_CHAT.includes(purpose)) return !CARRY_NO_RECORD.includes(purpose);
    return (
      chatIds.includes(chatId) ||
      unrecorded.includes(messageId) ||
      deleted.has(refTo('chats', chatId)) ||
      deleted.has(refTo('messages', messageId))
    );
  };
  await db.requests
    .filter((request) => request.line !== null && mayHoldCopy(request))
    .modify({ line: null, body: null });
}
