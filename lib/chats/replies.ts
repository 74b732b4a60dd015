import { atomically, type Database } from '../store/database';
import { validated } from '../store/input-error';
import { type Reply, replySchema } from '../store/records/message';
import type { Problem } from '../store/records/problem';
import { textOf, unansweredCalls } from './blocks';

export async function getReply(db: Database, id: string): Promise<Reply | undefined> {
  const message = await db.messages.get(id);
  return message?.role === 'assistant' ? message : undefined;
}

/** Stores a reply, with the fields that follow from its rounds. */
export async function putReply(db: Database, reply: Reply): Promise<void> {
  const texts = [...reply.rounds.map((round) => textOf(round.blocks)), reply.unfinished];
  const refs = new Set(reply.rounds.flatMap((round) => round.results.flatMap((result) => result.refs)));
  await db.messages.put(
    validated(replySchema, { ...reply, content: texts.filter(Boolean).join('\n\n'), refs: [...refs] }),
  );
}

/**
 * Ends a running reply and its job, keeping the text that had arrived.
 * Every tool call gets a result, so the history stays one that the API accepts.
 */
export function closeReply(
  db: Database,
  id: string,
  status: Exclude<Reply['status'], 'running'>,
  problem: Problem | null = null,
): Promise<void> {
  return atomically(db, async () => {
    const reply = await getReply(db, id);
    if (reply?.status !== 'running') return;
    const rounds = reply.rounds.map((round) => {
      const notRun = unansweredCalls(round).map((call) => ({
        toolUseId: call.id,
        label: 'Stopped before this step',
        text: 'Not run: the reply was stopped first. Nothing was changed.',
        isError: true,
        refs: [],
      }));
      return { ...round, results: [...round.results, ...notRun] };
    });
    const unfinished = (await db.liveText.get(id))?.text.trim().toWellFormed() ?? '';
    await putReply(db, { ...reply, rounds, unfinished, status, problem });
    await db.liveText.delete(id);
    await db.jobs.where({ messageId: id }).delete();
  });
}
