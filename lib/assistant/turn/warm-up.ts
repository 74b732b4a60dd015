import { consistently, type Database } from '../../store/database';
import { isOverLimit } from '../../usage/spending';
import { heldMemories, recalledItems } from '../context';
import { readMask } from '../masking';
import { historyOf } from './history';
import { estimateEntries } from './measure';
import { readWindow } from './turn';

/** Reads what is slow to read while the user types, so that Enter finds it held. It stores and sends nothing. */
export function warmUp(db: Database, chatId: string | null): Promise<void> {
  return consistently(db, async () => {
    const chat = chatId ? await db.chats.get(chatId) : undefined;
    const [memories, mask, messages] = await Promise.all([
      heldMemories(db),
      readMask(db),
      chat && readWindow(db, chat),
      isOverLimit(db),
    ]);
    recalledItems(memories, '', mask);
    if (chat && messages) estimateEntries(historyOf(messages, { ...chat.options, window: chat.window }));
  });
}
