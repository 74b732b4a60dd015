import { newChat, sendMessage } from '../chats/send';
import { guessesBehind } from '../figures/guesses';
import { formatDate } from '../finance/dates';
import { atomically, type Database } from '../store/database';
import { chatOptionsSchema } from '../store/records/chat';
import { refTo } from '../store/records/common';
import { viewOf } from './overview';
import { requireSignal } from './signals';
import { withoutNumbers } from './wording';

const MOST_FACTS = 5;

/** Starts a chat with the signal's facts, and returns its id. */
export function discussSignal(db: Database, id: string): Promise<string> {
  return atomically(db, async () => {
    const { signal, rule, check, alerts } = await viewOf(db, await requireSignal(db, id));
    const reading = check?.reading;
    const open = alerts.filter(({ state }) => state !== 'cleared').slice(0, MOST_FACTS);
    const dated = reading?.asOf ? `, as of ${formatDate(reading.asOf)}` : '';
    const facts = [
      `My signal “${signal.name}”: ${rule}`,
      ...(reading ? [`Now: ${reading.value} (${reading.against})${dated}.`] : []),
      ...open.map(({ latest }) => latest),
    ];
    // This message counts as the user's own words, so it must not repeat an amount that Claude guessed.
    const holdsGuess = await guessesBehind(db, [refTo('signals', id), ...(check?.refs ?? [])]);
    const told = holdsGuess ? [`Look up my signal “${withoutNumbers(signal.name)}”.`] : facts;
    const text = [...told, 'What does this mean for me, and what should I do?'].join('\n\n');
    // Payees and web findings are not the user's words. They reach Claude in the context block, as outside text.
    const holdsOutsideText = open.some(({ about }) => about);
    const chat = { ...newChat(signal.name, chatOptionsSchema.parse({})), holdsOutsideText };
    await db.chats.add(chat);
    return sendMessage(db, chat.id, text);
  });
}
