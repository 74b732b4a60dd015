import { cp, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BUILD } from './chromium';

const ENTRY = /^background|^chunks\/(sidepanel|backup)-/;

/** Runs first in each page and in the worker. It is sent as text, so it can use only its argument. */
function addDelays(mostMs: number) {
  const SHARE_OF_TRANSACTIONS = 0.1;
  const SHARE_OF_MESSAGES = 0.6;
  globalThis.later = () => new Promise((resolve) => setTimeout(resolve, Math.random() * mostMs));
  const begin = IDBDatabase.prototype.transaction;
  IDBDatabase.prototype.transaction = function (tables, ...rest) {
    if (Math.random() < SHARE_OF_TRANSACTIONS) {
      // The real transaction waits its turn behind one that keeps itself open.
      const blocker = begin.call(this, tables, 'readwrite');
      const until = performance.now() + (Math.random() * mostMs) / 4;
      const hold = () => {
        if (performance.now() < until)
          blocker.objectStore(blocker.objectStoreNames[0]).get(0).onsuccess = hold;
      };
      hold();
    }
    return begin.call(this, tables, ...rest);
  };
  const sometimesLate = (owner, method: string) => {
    const call = owner?.[method];
    if (!call) return;
    // Each channel keeps its order, as the real ones do.
    const queues = new WeakMap();
    owner[method] = function (...input) {
      const channel = this ?? owner;
      const turn = Promise.all([queues.get(channel), Math.random() < SHARE_OF_MESSAGES && later()]);
      queues.set(channel, turn);
      const answer = turn.then(() => call.apply(this, input));
      return method === 'postMessage' ? undefined : answer;
    };
  };
  // React draws on a message through a port, and Dexie tells other pages of a write through a channel.
  for (const sender of [MessagePort, BroadcastChannel, globalThis.Worker])
    sometimesLate(sender?.prototype, 'postMessage');
  sometimesLate(chrome.runtime, 'sendMessage');
  sometimesLate(globalThis, 'fetch');
}

/** With `NEOCASH_JITTER_MS`, the tests get a copy of the build whose lazy scripts, storage, drawing and messages are late at random. */
export default async function setUp() {
  const mostMs = Number(process.env.NEOCASH_JITTER_MS);
  if (!mostMs) return undefined;
  const copy = await mkdtemp(join(tmpdir(), 'neocash-jitter-'));
  await cp(BUILD, copy, { recursive: true });
  const chunks = (await readdir(join(copy, 'chunks'))).map((name) => `chunks/${name}`);
  for (const path of ['background.js', ...chunks]) {
    const source = await readFile(join(copy, path), 'utf8');
    const late = source.replace(/import\(`\.\/[^`]+`\)/g, 'later().then(()=>$&)');
    const start = ENTRY.test(path) ? `(${addDelays})(${mostMs});` : '';
    await writeFile(join(copy, path), start + late);
  }
  process.env.NEOCASH_TEST_BUILD = copy;
  return () => rm(copy, { recursive: true });
}
