import { expect, onTestFinished } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { assistantJobs } from '@/lib/assistant/jobs';
import { messagesOf } from '@/lib/chats/chats';
import { sendDraft } from '@/lib/chats/send';
import { connect } from '@/lib/claude/connect';
import { addToInbox } from '@/lib/inbox/inbox';
import { TASKS } from '@/lib/inbox/parser/tasks';
import { JobRunner } from '@/lib/platform/jobs';
import { openDatabase } from '@/lib/store/database';
import { asksFor, type FakeOptions, startFakeAnthropic } from '../fake-anthropic';

export function emptyDatabase() {
  const db = openDatabase(`test-${crypto.randomUUID()}`);
  onTestFinished(() => db.delete());
  return db;
}

/** Every row of every table, to look for what must not be stored. */
export async function everythingStored(db) {
  return JSON.stringify(await Promise.all(db.tables.map((table) => table.toArray())));
}

/** A database, a connected key and the worker's jobs. */
export async function householdAt(address: string, apiKey: string) {
  const db = emptyDatabase();
  fakeBrowser.reset();
  fakeBrowser.runtime.getPlatformInfo = async () => ({});
  const connection = { apiKey, address, workspaceId: '', remember: true };
  expect(await connect(db, connection)).toBeNull();
  const jobs = new JobRunner(db, assistantJobs(db));

  const home = {
    db,
    jobs,
    connection,
    /** The open chat. Set it to null for a new one. */
    chatId: null,
    async attach(name: string, bytes: string | Uint8Array) {
      const content = new Blob([bytes]);
      return addToInbox(db, { name, content }, await TASKS.readFile({ content }));
    },
    async send(text: string) {
      const outcome = await sendDraft(db, home.chatId, text);
      if (typeof outcome === 'string') throw new Error(outcome);
      home.chatId = outcome.chatId;
    },
    lastReply: () => messagesOf(db, home.chatId).last(),
    /** What waits for the user's approval. */
    pending: async () => (await db.proposals.toArray()).filter(({ state }) => state === 'pending'),
    async settle() {
      await jobs.drain();
      return home.lastReply();
    },
    /** Sends, runs every job to its end, and returns the reply. */
    async ask(text: string) {
      await home.send(text);
      return home.settle();
    },
  };
  return home;
}

/** A household that talks to the fake. A refused request fails the test. */
export async function connectedHousehold(options?: FakeOptions) {
  const fake = await startFakeAnthropic(options);
  onTestFinished(async () => {
    await fake.close();
    expect(fake.rejections.map(({ reason }) => reason)).toEqual([]);
  });
  const home = await householdAt(fake.url, fake.apiKey);
  fake.requests.length = 0;
  const calls = (kind = 'chat') => fake.requests.filter((request) => request.kind === kind);
  return Object.assign(home, {
    fake,
    /** A turn in which Claude calls one tool. Returns the tool's result. */
    async call(name: string, input, words = 'About my budget') {
      fake.reply({ tools: [{ name, input }] });
      return (await home.ask(words)).rounds[0].results[0];
    },
    calls,
    lastSent: (kind = 'chat') => JSON.stringify(calls(kind).at(-1).body),
  });
}

export function isAfterTurn(body) {
  return asksFor(body, 'memories');
}
