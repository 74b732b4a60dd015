import type { Model } from '../../claude/models';
import type { ChatWindow } from '../../store/records/chat';
import type { Message } from '../../store/records/message';
import { type HistoryOptions, historyOf } from './history';
import { estimateEntries } from './measure';
import { FIXED_TOKENS } from './request';

const WINDOW_TOKENS = 160_000;
/** A cut costs the whole prompt cache, so it goes deep enough not to be needed again soon. */
const SHARE_LEFT_BY_A_CUT = 0.5;
/** What was added since the last report is only estimated, so the cut comes a little early. */
const SHARE_USED = 0.95;
const RECENT_MESSAGES = 6;
/** Room for the reply, on a model whose context is not much larger than the window. */
const REPLY_TOKENS = 32_000;
/** Estimates are known to run high, but no report makes them count for less than this. */
const LOWEST_RATIO = 0.6;

export type Cut = Pick<ChatWindow, 'firstSeq' | 'filesFromSeq'>;

export function tokenRatio(reported: number, estimated: number): number {
  // A gateway may report nothing.
  if (reported === 0) return 1;
  return Math.max(LOWEST_RATIO, reported / estimated);
}

/**
 * Where to cut, or null when there is no need or nothing to gain. Old files go first, then whole turns.
 * The last six messages keep their files, and go only when they cannot fit themselves.
 * `refused` means that the API found the prompt too long, whatever the estimate says.
 */
export function planCut(
  messages: Message[],
  options: HistoryOptions,
  model: Model,
  refused: boolean,
): Cut | null {
  const { window } = options;
  const cost = (some: Message[], filesFromSeq: number): number =>
    estimateEntries(historyOf(some, { ...options, window: { ...window, summary: null, filesFromSeq } })) *
    window.tokenRatio;
  const fixed = (FIXED_TOKENS + estimateEntries(historyOf([], options))) * window.tokenRatio;
  const limit = Math.min(WINDOW_TOKENS, model.contextTokens - REPLY_TOKENS) * SHARE_USED;
  const before = fixed + cost(messages, window.filesFromSeq);
  if (before <= limit && !refused) return null;

  const target = Math.min(before, limit) * SHARE_LEFT_BY_A_CUT;
  // The reply being written is not one of the six.
  const recentSeq = messages.at(-1 - RECENT_MESSAGES)?.seq ?? 0;
  const filesFromSeq = Math.max(window.filesFromSeq, recentSeq);
  const turns = messages.flatMap((message, index) =>
    message.role === 'user' ? [messages.slice(index, index + 2)] : [],
  );
  let size = fixed + cost(messages, filesFromSeq);
  let { firstSeq } = window;
  for (const [index, turn] of turns.slice(0, -1).entries()) {
    const isRecent = turn.some(({ seq }) => seq >= recentSeq);
    const mustGo = size > limit || (refused && size >= before);
    if (size <= target || (isRecent && !mustGo)) break;
    size -= cost(turn, filesFromSeq);
    firstSeq = turns[index + 1]?.[0]?.seq ?? firstSeq;
  }
  return size < before ? { firstSeq, filesFromSeq } : null;
}
