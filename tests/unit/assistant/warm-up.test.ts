import { describe, expect, it, vi } from 'vitest';
import { warmUp } from '@/lib/assistant/turn/warm-up';
import { messagesOf } from '@/lib/chats/chats';
import { readDraft, saveDraft } from '@/lib/chats/drafts';
import { removeMessages } from '@/lib/chats/edit';
import { continueChat } from '@/lib/chats/send';
import { addMemory, deleteMemory, listMemories, updateMemory } from '@/lib/memory/memories';
import { updateSettings } from '@/lib/settings/settings';
import { atomically } from '@/lib/store/database';
import { holderOf } from '@/lib/store/held';
import { BY_USER } from '@/lib/store/records/activity';
import { undo } from '@/lib/store/undo';
import { write } from '@/lib/store/write';
import { recordUsage } from '@/lib/usage/spending';
import { connectedHousehold, emptyDatabase, everythingStored } from '../../support/household';

const fact = (content: string) => ({ type: 'fact', category: 'expenses', content });

describe('what is held', () => {
  it('is read once, again after a write, and never from a write that is rolled back', async () => {
    const db = emptyDatabase();
    const hold = holderOf('memories');
    const read = vi.fn(async () => (await listMemories(db)).map(({ content }) => content));
    await addMemory(db, BY_USER, fact('Rents'));
    await hold(db, 'all', read);
    expect([await hold(db, 'all', read), read.mock.calls.length]).toEqual([['Rents'], 1]);
    const rolledBack = atomically(db, async () => {
      await db.memories.clear();
      expect(await hold(db, 'all', read)).toEqual([]);
      throw new Error('Changed my mind');
    });
    await expect(rolledBack).rejects.toThrow('Changed my mind');
    expect(await hold(db, 'all', read)).toEqual(['Rents']);
    await db.memories.toCollection().modify({ content: 'Owns' });
    expect(await hold(db, 'all', read)).toEqual(['Owns']);
  });
});

describe('reading ahead while the user types', () => {
  it('stores and sends nothing', async () => {
    const home = await connectedHousehold();
    await home.ask('Budget question');
    const before = [await everythingStored(home.db), home.fake.requests.length];
    await warmUp(home.db, home.chatId);
    await warmUp(home.db, 'a deleted chat');
    expect([await everythingStored(home.db), home.fake.requests.length]).toEqual(before);
  });

  it('misses no memory that is changed, deleted or masked before Enter', async () => {
    const home = await connectedHousehold();
    const { db } = home;
    const sentAfter = async (change) => {
      home.chatId = null;
      await warmUp(db, null);
      await change();
      await home.ask('Budget question');
      return home.lastSent();
    };
    await updateSettings(db, { masking: false });
    const { id } = await addMemory(db, BY_USER, fact('Pays by cheque'));
    const card = 'Pays by card 4111 1111 1111 1111';
    expect(await sentAfter(() => updateMemory(db, BY_USER, id, fact(card)))).toContain(card);
    expect(await sentAfter(() => updateSettings(db, { masking: true }))).toContain('Pays by card ••••1111');
    expect(await sentAfter(() => deleteMemory(db, BY_USER, id))).not.toContain('Pays by');
  });

  it('misses no message that is removed, or brought back, before Enter', async () => {
    const home = await connectedHousehold();
    const { db } = home;
    await home.ask('Budget for apples');
    await home.ask('Budget for pears');
    await warmUp(db, home.chatId);
    const removal = await write(db, BY_USER, 'Removed', (change) =>
      removeMessages(db, change, home.chatId, 2),
    );
    await home.ask('Budget for plums');
    expect(home.lastSent().match(/apples|pears|plums/g)).toEqual(['apples', 'plums']);
    await warmUp(db, home.chatId);
    await undo(db, removal.id, { force: true });
    await home.ask('Budget for figs');
    expect(home.lastSent().match(/apples|pears|plums|figs/g)).toEqual(['apples', 'pears', 'plums', 'figs']);
  });

  it('misses no call that reaches the monthly limit before Enter', async () => {
    const home = await connectedHousehold();
    await home.ask('Budget question');
    await warmUp(home.db, home.chatId);
    const tokens = { input: 0, cacheWrite: 0, cacheRead: 0, output: 9_000_000, searches: 0 };
    await recordUsage(home.db, { purpose: 'reply', model: 'claude-sonnet-5-5', usOnly: false }, tokens);
    expect((await home.ask('Another')).problem.kind).toBe('monthly-limit');
  });
});

describe('a request that leaves ahead of its writes', () => {
  const refuse = (table) =>
    table.hook('updating', (changes) => {
      if ('starts' in changes || 'sent' in changes) throw new Error('No room');
    });

  it('stores no response to a question that could not be stored as sent', async () => {
    const home = await connectedHousehold();
    refuse(home.db.messages);
    expect(await home.ask('Budget question')).toMatchObject({ status: 'failed', rounds: [] });
    expect((await messagesOf(home.db, home.chatId).first()).sent).toBeNull();
  });

  it('does not leave at all for an older job whose start cannot be counted', async () => {
    const home = await connectedHousehold();
    const complaint = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    await home.send('Budget question');
    await home.db.jobs.toCollection().modify({ createdAt: Date.now() - 60_000 });
    refuse(home.db.jobs);
    await home.jobs.drain();
    complaint.mockRestore();
    expect([home.jobs.stall, home.fake.requests]).toEqual([expect.stringContaining('No room'), []]);
  });
});

it('keeps the draft when NeoCash sends words of its own', async () => {
  const home = await connectedHousehold();
  await home.ask('Budget question');
  await saveDraft(home.db, home.chatId, { text: 'Half typed' });
  await continueChat(home.db, home.chatId);
  await home.settle();
  expect((await readDraft(home.db, home.chatId)).text).toBe('Half typed');
});
