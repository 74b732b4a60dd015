import { browser } from 'wxt/browser';
import { retryAtOf } from '../platform/retry-after';
import { loggedFetch } from '../requests/logged-fetch';
import { ThrottledError, UnreachableError } from '../store/cache';
import type { Database } from '../store/database';
import { hostPermission, readSource, SOURCES, type SourceId } from './sources';

const TIMEOUT_MS = 20_000;
const MOST_BYTES = 5_000_000;

/** Null when it is longer than any real answer. */
async function textOf(response: Response): Promise<string | null> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    text += decoder.decode(part.value, { stream: true });
    if (text.length > MOST_BYTES) return (await reader?.cancel()) ?? null;
  }
  return text;
}

/** Every request for market data leaves from here: a GET with no cookie, to a source that the user switched on. */
export async function requestMarket(db: Database, source: SourceId, path: string): Promise<string> {
  const { name } = SOURCES[source];
  const { on, address } = await readSource(db, source);
  if (!on) throw new Error(`${name} is switched off.`);
  // A restored backup brings the switch, but not the user's leave for that host.
  const permission = hostPermission(address);
  if (permission && !(await browser.permissions.contains(permission)))
    throw new Error(`NeoCash has no permission to reach ${name}. Switch it off and on again in Settings.`);
  const unreachable = (cause: unknown): never => {
    throw new UnreachableError(`${name} could not be reached.`, { cause });
  };
  const response = await loggedFetch(db, { purpose: 'market' })(address + path, {
    credentials: 'omit',
    referrerPolicy: 'no-referrer',
    cache: 'no-store',
    // The user agreed to this host, and to no other that it might name.
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(unreachable);
  const text = await textOf(response).catch(unreachable);
  const { status } = response;
  if (status === 429)
    throw new ThrottledError(`${name} asked NeoCash to slow down.`, retryAtOf(response.headers) ?? 0);
  if (status === 404) throw new Error(`${name} does not know this figure.`);
  if (status >= 400) throw new Error(`${name} answered with error ${status}.`);
  if (!response.ok) throw new Error(`${name} has moved, and NeoCash does not follow it elsewhere.`);
  if (text === null) throw new Error(`${name} sent far more than expected.`);
  if (/^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|body)\b/i.test(text))
    throw new Error(`${name} answered with a web page instead of data.`);
  return text;
}
