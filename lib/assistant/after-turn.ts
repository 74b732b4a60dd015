import * as z from 'zod';
import { renameChat } from '../chats/edit';
import { getReply } from '../chats/replies';
import { refreshStaleCatalog } from '../claude/catalog';
import { openClaude } from '../claude/client';
import { problemOf } from '../claude/errors';
import { askStructured } from '../claude/structured';
import { localDate } from '../finance/dates';
import { listMemories } from '../memory/memories';
import { recall } from '../memory/recall';
import { readSettings } from '../settings/settings';
import type { Database } from '../store/database';
import type { Job } from '../store/records/job';
import { memoryCategorySchema, memorySchema, memoryTypeSchema } from '../store/records/memory';
import { applyOrPropose } from './approval';
import { describeMemory } from './context';
import { describeWatched, detectedSchema, lenientList } from './goals/detected';
import { applyFindings, goalsToCheck } from './goals/findings';
import { readMask } from './masking';
import { tagged } from './prompts/markup';
import { AFTER_TURN_PROMPT } from './prompts/small-calls';
import { wasTyped } from './quotes';
import { saveMemory } from './tools/save-memory';
import type { ChatToolContext } from './tools/tool';
import { TurnEnded, whileOwed } from './turn/turn';

const TIMEOUT_MS = 60_000;
const MOST_STARTS = 2;
const MOST_REPLY_CHARACTERS = 8000;
const MOST_TITLE_CHARACTERS = 80;

const notesSchema = z.object({
  title: z.string().nullable(),
  memories: z.array(
    z.object({
      quote: z.string(),
      basis: z.enum(['stated', 'guess', 'hypothetical', 'someone-else']),
      type: memoryTypeSchema,
      category: memoryCategorySchema,
      content: z.string(),
      replacesId: z.string().nullable(),
    }),
  ),
  findings: lenientList(detectedSchema),
});
type Notes = z.infer<typeof notesSchema>;

async function keepMemories(
  memories: Notes['memories'],
  typed: string,
  context: ChatToolContext,
): Promise<void> {
  for (const { basis, ...memory } of memories) {
    const usable = memorySchema.shape.content.safeParse(memory.content).success;
    if (basis !== 'stated' || !usable || !wasTyped(memory.quote, [typed])) continue;
    const known = memory.replacesId ? await context.db.memories.get(memory.replacesId) : undefined;
    await applyOrPropose(saveMemory, { ...memory, replacesId: known?.id }, context);
  }
}

async function takeNotes(db: Database, job: Job, cancelled: AbortSignal): Promise<void> {
  const reply = await getReply(db, job.messageId);
  const chat = reply && (await db.chats.get(reply.chatId));
  const question = reply && (await db.messages.get({ chatId: reply.chatId, seq: reply.seq - 1 }));
  if (!reply || !chat || !question || job.starts > MOST_STARTS) return;
  const claude = await openClaude(db);
  await refreshStaleCatalog(claude);
  const settings = await readSettings(db);
  const wantsTitle = chat.titledBy === 'nobody';
  const wantsMemories = settings.memoryExtraction && question.content !== '';
  const goals = await goalsToCheck(db, chat, reply);
  if (!wantsTitle && !wantsMemories && goals.length === 0) return;

  const mask = await readMask(db);
  const typed = mask(question.content);
  const known = wantsMemories ? recall(await listMemories(db), question.content) : [];
  const ids = { chatId: chat.id, messageId: reply.id };
  const notes = await askStructured(claude, {
    system: AFTER_TURN_PROMPT,
    prompt: [
      ...known.map((memory) => describeMemory(memory, mask)),
      ...goals.map((goal) => describeWatched(goal, mask)),
      tagged('user', typed),
      tagged('adviser', mask(reply.content).slice(0, MOST_REPLY_CHARACTERS).toWellFormed()),
      wantsTitle ? 'Give a title.' : 'No title is needed.',
      wantsMemories ? 'List the memories, if any.' : 'List no memories.',
      goals.length > 0 ? `List the findings, if any. Today is ${localDate()}.` : 'List no findings.',
    ].join('\n'),
    schema: notesSchema,
    call: { ...ids, purpose: 'after-turn' },
    signal: AbortSignal.any([cancelled, AbortSignal.timeout(TIMEOUT_MS)]),
  });

  await whileOwed({ db, job }, async () => {
    await db.jobs.delete(job.id);
    if (!(await db.messages.get(reply.id))) return;
    const origin = { actor: 'assistant' as const, ...ids };
    const title = notes.title?.trim().slice(0, MOST_TITLE_CHARACTERS);
    if (title && (await db.chats.get(chat.id))?.titledBy === 'nobody')
      await renameChat(db, origin, chat.id, title);
    if (wantsMemories) await keepMemories(notes.memories, typed, { db, origin, mask });
    const checked = notes.findings.filter(({ goalId }) => goals.some(({ id }) => id === goalId));
    await applyFindings(checked, { typed, isEarlier: false }, { db, origin, mask });
  });
}

/** Titles a new chat, and saves memories and findings. Its failure is noted, and harms nothing. */
export async function runAfterTurnJob(db: Database, job: Job, cancelled: AbortSignal): Promise<void> {
  try {
    await takeNotes(db, job, cancelled);
  } catch (error) {
    if (error instanceof TurnEnded) return;
    await db.messages.update(job.messageId, (reply) => {
      Object.assign(reply, { afterTurnProblem: problemOf(error) });
    });
  }
}
