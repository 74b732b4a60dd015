import { getReply, putReply } from '../../chats/replies';
import type { Model } from '../../claude/models';
import type { Problem } from '../../store/records/problem';
import { retryTime, sleepUntil } from '../waiting';
import { repairedWindow } from './prefix';
import { cutWindow } from './prepare';
import { readTurn, type Turn, updateWindow, whileOwed } from './turn';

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
  const repaired = repairedWindow(state.chat.window, problem);
  if (repaired) {
    await updateWindow(turn, repaired);
    return before === 0;
  }
  const retryAt = retryTime(problem, before);
  if (retryAt === null) return false;
  await showWaiting(turn, { ...problem, retryAt });
  await sleepUntil(retryAt, turn.cancelled);
  await showWaiting(turn, null);
  return true;
}
