import { browser } from 'wxt/browser';
import * as z from 'zod';
import { pause } from '../platform/pause';
import { messageOf } from '../store/input-error';
import type { FetchedBytes } from './fetch-bytes';
import { CHUNK_BYTES, MAX_FILE_BYTES } from './limits';
import type { Scope } from './reader/read-page';
import { type Fetched, type FrameReading, fetchedSchema, frameReadingSchema } from './reading';

type Target = { tabId: number; allFrames?: true };

const GRANT_TRIES = 30;
const GRANT_PAUSE_MS = 100;

async function inject(target: Target): Promise<void> {
  // Without `injectImmediately`, one frame that never finishes loading would hold up the rest.
  await browser.scripting.executeScript({ target, files: ['/page-reader.js'], injectImmediately: true });
}

/** A gesture's grant reaches the tab's own process later than the worker, and until then the tab refuses. */
async function enter(tabId: number, triesLeft = GRANT_TRIES): Promise<void> {
  try {
    await inject({ tabId });
  } catch (error) {
    const wasRefused = messageOf(error).startsWith('Cannot access contents of the page');
    // The browser tells a tab's address only once it is granted.
    if (!wasRefused || triesLeft === 0 || !(await browser.tabs.get(tabId)).url) throw error;
    await pause(GRANT_PAUSE_MS);
    await enter(tabId, triesLeft - 1);
  }
}

/** The readings of every frame that the extension may enter, the top frame's first. */
export async function readFrames(tabId: number, scope: Scope): Promise<FrameReading[]> {
  // Asked alone, the top frame says why it is refused. Among all frames it may be passed over in silence.
  await enter(tabId);
  const target: Target = { tabId, allFrames: true };
  await inject(target);
  const frames = await browser.scripting.executeScript({
    target,
    // As one string, thousands of cells cross between processes several times faster.
    func: (wanted: Scope) => JSON.stringify(globalThis.neocashReader?.read(wanted) ?? null),
    args: [scope],
    injectImmediately: true,
  });
  if (!frames.some(({ frameId, result }) => frameId === 0 && result)) {
    throw new Error('The page changed while it was being read.');
  }
  return frames
    .toSorted((a, b) => a.frameId - b.frameId)
    .flatMap(({ result }) => frameReadingSchema.nullable().parse(JSON.parse(result ?? 'null')) ?? []);
}

/** Has the page fetch a file with the user's login, and hold it under the ticket. */
export async function holdInTab(tabId: number, ticket: string, url: string): Promise<Fetched> {
  await enter(tabId);
  const [frame] = await browser.scripting.executeScript({
    target: { tabId },
    func: (name: string, address: string) => globalThis.neocashReader.fetchFile(name, address),
    args: [ticket, url],
    injectImmediately: true,
  });
  return fetchedSchema.parse(frame?.result ?? { outcome: 'unreachable', detail: 'The page was closed.' });
}

const chunkSchema = z.base64().max(Math.ceil(CHUNK_BYTES / 3) * 4);

export async function fetchInTab(tabId: number, ticket: string, url: string): Promise<FetchedBytes> {
  const fetched = await holdInTab(tabId, ticket, url);
  if (fetched.outcome !== 'answered') return { fetched, blob: new Blob() };
  const chunks: BlobPart[] = [];
  for (let taken = 0; taken < Math.min(fetched.size, MAX_FILE_BYTES); taken += CHUNK_BYTES) {
    const [frame] = await browser.scripting.executeScript({
      target: { tabId },
      func: (name: string) => globalThis.neocashReader.takeChunk(name),
      args: [ticket],
      injectImmediately: true,
    });
    const binary = atob(chunkSchema.parse(frame?.result ?? ''));
    chunks.push(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
  }
  const blob = new Blob(chunks);
  if (blob.size !== fetched.size) throw new Error('The page changed while the file was being read.');
  return { fetched, blob };
}
