import { expect, onTestFinished } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { assistantJobs } from '@/lib/assistant/jobs';
import { messagesOf } from '@/lib/chats/chats';
import { sendMessage } from '@/lib/chats/send';
import { connect } from '@/lib/claude/connect';
import { addToInbox } from '@/lib/inbox/inbox';
import { TASKS } from '@/lib/inbox/parser/tasks';
import { JobRunner } from '@/lib/platform/jobs';
import { openDatabase } from '@/lib/store/database';
import { type FakeOptions, startFakeAnthropic } from '../fake-anthropic';

export function emptyDatabase() {
  const db = openDatabase(`test-${crypto.randomUUID()}`);
  onTestFinished(() => db.delete());
  return db;
}

/** Every row of every table, to look for what must not be stored. */
export async function everythingStored(db) {
  return JSON.stringify(await Promise.all(db.tables.map((table) => table.toArray())));
}

/** A database, a connected key and the worker's jobs, against the fake. A refused request fails the test. */
export async function connectedHousehold(options?: FakeOptions) {
  const fake = await startFakeAnthropic(options);
  const db = emptyDatabase();
  onTestFinished(async () => {
    await fake.close();
    expect(fake.rejections.map(({ reason }) => reason)).toEqual([]);
  });
  fakeBrowser.reset();
  const connection = { apiKey: fake.apiKey, address: fake.url, workspaceId: '', remember: true };
  expect(await connect(db, connection)).toBeNull();
  fake.requests.length = 0;
  const jobs = new JobRunner(db, assistantJobs(db));

  async function attach(name: string, bytes: string | Uint8Array) {
    const content = new Blob([bytes]);
    return addToInbox(db, { name, content }, await TASKS.readFile({ content }));
  }

  const home = {
    db,
    fake,
    jobs,
    connection,
    attach,
    /** The open chat. Set it to null for a new one. */
    chatId: null,
    async send(text: string) {
      home.chatId = await sendMessage(db, home.chatId, text, await db.inbox.toCollection().primaryKeys());
    },
    lastReply: () => messagesOf(db, home.chatId).last(),
    async settle() {
      await jobs.drain();
      return home.lastReply();
    },
    /** Sends, runs every job to its end, and returns the reply. */
    async ask(text: string) {
      await home.send(text);
      return home.settle();
    },
    calls: (kind = 'chat') => fake.requests.filter((request) => request.kind === kind),
    lastSent: (kind = 'chat') => JSON.stringify(home.calls(kind).at(-1).body),
  };
  return home;
}

export function isAfterTurn(body) {
  return 'memories' in body.output_config.format.schema.properties;
}
