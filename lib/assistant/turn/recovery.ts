import { getReply, putReply } from '../../chats/replies';
import type { Model } from '../../claude/models';
import type { Problem, ProblemKind } from '../../store/records/problem';
import { cutWindow } from './prepare';
import { readTurn, type Turn, updateWindow, whileOwed } from './turn';

const PASSING: ProblemKind[] = ['rate-limit', 'overloaded', 'server-error', 'conflict'];
const MOST_WAITS = 2;
const FIRST_WAIT_MS = 1500;
/** A longer wait is the user's to sit out, with a countdown and Retry. */
const LONGEST_WAIT_MS = 65_000;

function sleepUntil(time: number, cancelled: AbortSignal): Promise<void> {
  const over = AbortSignal.any([cancelled, AbortSignal.timeout(Math.max(0, time - Date.now()))]);
  return new Promise((resolve) =>
    over.aborted ? resolve() : over.addEventListener('abort', () => resolve()),
  );
}

function showWaiting(turn: Turn, problem: Problem | null): Promise<void> {
  return whileOwed(turn, async () => {
    const reply = await getReply(turn.db, turn.ids.messageId);
    if (reply) await putReply(turn.db, { ...reply, problem });
  });
}

/** Mends or waits out what stopped a request. `before` is how often this round met the same. True to try again. */
export async function recover(turn: Turn, problem: Problem, model: Model, before: number): Promise<boolean> {
  const state = await readTurn(turn);
  if (problem.kind === 'too-long' || problem.kind === 'too-large') {
    return (await cutWindow(turn, state, model, true)) !== null;
  }
  if (problem.kind === 'stale-thinking' || problem.kind === 'blank-text') {
    const { epoch, dropBlankText } = state.chat.window;
    await updateWindow(turn, {
      epoch: epoch + 1,
      dropBlankText: dropBlankText || problem.kind === 'blank-text',
    });
    return before === 0;
  }
  const retryAt = problem.retryAt ?? Date.now() + FIRST_WAIT_MS * 2 ** before;
  if (!PASSING.includes(problem.kind) || before >= MOST_WAITS || retryAt > Date.now() + LONGEST_WAIT_MS)
    return false;
  await showWaiting(turn, { ...problem, retryAt });
  await sleepUntil(retryAt, turn.cancelled);
  await showWaiting(turn, null);
  return true;
}
