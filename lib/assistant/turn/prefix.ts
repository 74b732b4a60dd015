import type { ChatWindow } from '../../store/records/chat';
import type { Problem } from '../../store/records/problem';
import { type Entry, isThinking } from './history';
import { extended, measureOf } from './measure';
import type { Setup } from './request';

/**
 * A thinking block is bound to everything before it. Comparing each request with the one before catches every
 * cause of a changed prefix at once (a cut, a deletion, a toggle, an upgrade), and ends the epoch.
 */
export function windowAfter(window: ChatWindow, setup: Setup, entries: Entry[]): ChatWindow {
  const spoken = entries.filter((entry) => !('block' in entry && isThinking(entry.block)));
  const { prefix, epoch } = window;
  let checksum = extended([1, 1], JSON.stringify(setup));
  let onlyGrew = !prefix;
  for (const [at, entry] of spoken.entries()) {
    checksum = extended(checksum, measureOf(entry).checksum);
    if (at + 1 === prefix?.length) onlyGrew = checksum.join() === prefix.hash;
  }
  return {
    ...window,
    epoch: onlyGrew ? epoch : epoch + 1,
    prefix: { length: spoken.length, hash: checksum.join() },
  };
}

/** The window without what the API has just refused in it. Null when the problem lies elsewhere. */
export function repairedWindow(window: ChatWindow, { kind }: Problem): ChatWindow | null {
  if (kind !== 'stale-thinking' && kind !== 'blank-text') return null;
  return { ...window, epoch: window.epoch + 1, dropBlankText: window.dropBlankText || kind === 'blank-text' };
}
