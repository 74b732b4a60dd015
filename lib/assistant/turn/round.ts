import { searchResultsOf, textOf, toolCallsOf } from '../../chats/blocks';
import { closeReply, getReply, putReply } from '../../chats/replies';
import type { Model } from '../../claude/models';
import { keptBlocks, type Streamed, streamMessage } from '../../claude/stream';
import { pause } from '../../platform/pause';
import type { ChatWindow } from '../../store/records/chat';
import { newJob } from '../../store/records/job';
import type { Problem } from '../../store/records/problem';
import { historyOf } from './history';
import type { LiveTextWriter } from './live-text';
import { estimateEntries } from './measure';
import { windowAfter } from './prefix';
import { FIXED_TOKENS, messagesFrom, setupFor } from './request';
import type { Stamped } from './stamp';
import { type Turn, whileOwed } from './turn';
import { tokenRatio } from './window';

/** Large enough that the next turn is sure to cut the window. */
const FULL_WINDOW_TOKENS = 200_000;

interface Sent {
  model: Model;
  window: ChatWindow;
  estimate: number;
}

/** Ends the reply with what it has, and queues the pass that follows a turn. */
export async function finishReply(turn: Turn, problem: Problem | null): Promise<void> {
  await closeReply(turn.db, turn.ids.messageId, 'done', problem);
  await turn.db.jobs.add(newJob('after-turn', turn.ids.messageId));
}

/** Stores a response and acts on its stop reason. True when the reply has ended. */
function commit(turn: Turn, { message, promptTokens }: Streamed, sent: Sent): Promise<boolean> {
  const { db, ids } = turn;
  return whileOwed(turn, async () => {
    await db.liveText.delete(ids.messageId);
    const stop = message.stop_reason;
    const fail = (problem: Problem): Promise<boolean> =>
      closeReply(db, ids.messageId, 'failed', problem).then(() => true);
    if (stop === 'refusal')
      return fail({ kind: 'refused', detail: message.stop_details?.explanation ?? undefined });

    const blocks = keptBlocks(message);
    const isCut = stop === 'max_tokens' || stop === 'model_context_window_exceeded';
    const goesOn = stop === 'pause_turn' || toolCallsOf(blocks).length > 0;
    const reply = await getReply(db, ids.messageId);
    if (!reply) return true;
    if (!goesOn && !isCut && !textOf(blocks) && reply.rounds.length === 0) return fail({ kind: 'empty' });

    const { epoch, prefix } = sent.window;
    const round = { blocks, results: [], epoch };
    await putReply(db, { ...reply, model: sent.model.id, problem: null, rounds: [...reply.rounds, round] });
    const isFull = stop === 'model_context_window_exceeded';
    await db.chats.update(ids.chatId, (chat) => {
      // Only stored thinking is bound to a prefix, so a request that stores none need not be noted.
      Object.assign(chat.window, { epoch, prefix });
      chat.window.tokenRatio = tokenRatio(
        isFull ? Math.max(promptTokens, FULL_WINDOW_TOKENS) : promptTokens,
        sent.estimate,
      );
      chat.metadata = { model: sent.model.id, tokenCount: promptTokens + (message.usage.output_tokens ?? 0) };
      chat.holdsOutsideText ||= searchResultsOf(blocks).length > 0;
      chat.updatedAt = Date.now();
    });
    if (!goesOn) await finishReply(turn, isCut ? { kind: isFull ? 'context-full' : 'truncated' } : null);
    return !goesOn;
  });
}

/** Sends the window and stores the response. True when the reply has ended. */
export async function runRound(
  turn: Turn,
  { chat, messages, store }: Stamped,
  model: Model,
  live: LiveTextWriter,
): Promise<boolean> {
  const setup = setupFor(model, turn.options);
  const webSearch = turn.options.webSearch && model.webSearch;
  const asStored = historyOf(messages, { window: chat.window, webSearch });
  const window = windowAfter(chat.window, setup, asStored);
  const entries = window.epoch === chat.window.epoch ? asStored : historyOf(messages, { window, webSearch });
  const request = { ...setup, messages: await messagesFrom(turn.db, entries, model) };
  const unstored = new AbortController();
  const streaming = streamMessage(turn.claude, request, {
    call: { ...turn.ids, purpose: 'reply' },
    signal: AbortSignal.any([turn.cancelled, unstored.signal]),
    onProgress: (progress) => live.update(progress),
  });
  // In a later task, by when the request has left.
  const storing = pause()
    .then(store)
    .catch((error: unknown) => unstored.abort(error));
  const streamed = await streaming.finally(async () => {
    await Promise.all([storing, live.flush()]);
    unstored.signal.throwIfAborted();
  });
  return commit(turn, streamed, {
    model,
    window,
    estimate: FIXED_TOKENS + estimateEntries(entries),
  });
}
