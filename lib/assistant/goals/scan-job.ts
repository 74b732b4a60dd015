import { ClaudeError, problemOf } from '../../claude/errors';
import { localDate } from '../../finance/dates';
import { type PastTurn, readPastChat, readScan, takesFindings } from '../../goals/scans';
import { stateOf } from '../../goals/state';
import type { Database } from '../../store/database';
import type { GoalMeta } from '../../store/records/goal';
import type { Job } from '../../store/records/job';
import type { ProblemKind } from '../../store/records/problem';
import type { Mask } from '../masking';
import { tagged } from '../prompts/markup';
import { wasTyped } from '../quotes';
import { TurnEnded, whileOwed } from '../turn/turn';
import { type Caller, detectSignals } from './calls';
import { watched } from './detected';
import { applyFindings } from './findings';
import { callerFor } from './setup-job';

/** Counted since the last chat that was read, so a long scan survives any number of workers. */
const MOST_STARTS = 3;
/** These are about one chat, and the others can still be read. */
const OF_ONE_CHAT: ProblemKind[] = ['refused', 'truncated', 'too-long'];

function transcript(turns: PastTurn[], mask: Mask): string {
  return turns
    .map(
      ({ at, user, adviser }, index) =>
        `<turn number="${index + 1}" date="${localDate(at)}">\n${tagged('user', mask(user))}\n${tagged('adviser', mask(adviser))}\n</turn>`,
    )
    .join('\n');
}

/** A chat's findings commit together with its leaving the queue, so none is paid for or applied twice. */
async function readChat(caller: Caller, job: Job, goal: GoalMeta, chatId: string): Promise<void> {
  const {
    claude: { db },
    mask,
  } = caller;
  const { turns } = await readPastChat(db, goal, chatId);
  const goals = [watched(await stateOf(db, goal))];
  const { signals } =
    turns.length > 0
      ? await detectSignals(caller, { responseText: transcript(turns, mask), goals })
      : { signals: [] };
  const byTurn = Map.groupBy(signals, ({ turn, quote }) => {
    const quoted = turns.filter(({ user }) => wasTyped(quote, [mask(user)]));
    const numbered = turns[turns.length === 1 ? 0 : turn - 1];
    return quoted.find((one) => one === numbered) ?? quoted[0] ?? numbered;
  });
  await whileOwed({ db, job }, async () => {
    const count = (): Promise<number> => db.findings.where({ goalId: goal.id }).count();
    const before = await count();
    for (const turn of turns) {
      if (!(await db.messages.get(turn.id))) continue;
      const origin = { actor: 'assistant' as const, chatId, messageId: turn.id };
      await applyFindings(
        byTurn.get(turn) ?? [],
        { typed: mask(turn.user), isEarlier: true },
        { db, origin, mask },
      );
    }
    const now = await db.goals.get(goal.id);
    if (!now || !takesFindings(now)) return;
    const scan = await readScan(db, goal.id);
    await db.goalScans.put({
      ...scan,
      queue: scan.queue.filter((id) => id !== chatId),
      readChatIds: [...scan.readChatIds, chatId],
      found: scan.found + (await count()) - before,
    });
    await db.jobs.update(job.id, { starts: 1 });
  });
}

/** Reads the goal's queue of earlier chats. Whatever stops it, the rest of the queue stays to be resumed. */
export async function runScanJob(db: Database, job: Job, cancelled: AbortSignal): Promise<void> {
  const goalId = job.goalId ?? '';
  for (const chatId of (await readScan(db, goalId)).queue) {
    const goal = await db.goals.get(goalId);
    if (!goal || !takesFindings(goal) || !(await db.jobs.get(job.id))) return;
    try {
      if (job.starts > MOST_STARTS) throw new ClaudeError({ kind: 'interrupted' });
      await readChat(await callerFor(db, cancelled), job, goal, chatId);
    } catch (error) {
      if (error instanceof TurnEnded || cancelled.aborted) return;
      const problem = problemOf(error);
      await db.goalScans.update(goalId, { problem });
      if (!OF_ONE_CHAT.includes(problem.kind)) return;
    }
  }
}
