import { textOf, toolCallsOf, unansweredCalls } from '../../chats/blocks';
import { withModel } from '../../claude/catalog';
import { ClaudeError, problemOf } from '../../claude/errors';
import type { Model } from '../../claude/models';
import { keptBlocks, type Progress, streamMessage } from '../../claude/stream';
import { settingsFor } from '../../claude/thinking';
import { transcriptId } from '../../reviews/report';
import { requireReview } from '../../reviews/reviews';
import { followDeletions, isTaken } from '../../reviews/snapshot';
import { readSettings } from '../../settings/settings';
import { findDeleted, transcriptWithout } from '../../store/copies';
import type { Database } from '../../store/database';
import type { ChatWindow } from '../../store/records/chat';
import type { Analyst, Transcript } from '../../store/records/review';
import { readMask } from '../masking';
import { ANALYST_PROMPT, BEGIN_PROMPT, WRAP_UP_PROMPT } from '../prompts/reviews';
import { definitionOf } from '../tools/tool';
import { type Entry, partEntries, replyEntries, userText } from '../turn/history';
import { estimateEntries } from '../turn/measure';
import { repairedWindow, windowAfter } from '../turn/prefix';
import { CACHE_MARK, messagesFrom, type Setup } from '../turn/request';
import { whileOwed } from '../turn/turn';
import { newTranscript } from './context';
import { paidCall, type Run, shareOfCapSpent, storeProgress } from './run';
import { ANALYST_TOOLS, answerCall, storeAnswer } from './tool-calls';

const MOST_ROUNDS = 8;
/** Past either, an analyst must write, which leaves room for its report and for the orchestrator. */
const WRAP_UP = { shareOfCap: 0.6, tokens: 120_000 };
/** More than a note between tool calls would have. */
const REPORT_CHARACTERS = 200;

const DEFINITIONS = ANALYST_TOOLS.map(definitionOf);

function entriesOf({ context, rounds }: Transcript, window: ChatWindow): Entry[] {
  return [
    ...partEntries({ type: 'context', items: context }, false),
    userText(BEGIN_PROMPT),
    ...replyEntries({ rounds, status: 'running', unfinished: '' }, { window, webSearch: false }),
  ];
}

/** A deletion can still be undone, so its copies are stored for a while yet. They are never sent. */
async function readTranscript(db: Database, id: string): Promise<Transcript> {
  const stored = await db.transcripts.get(id);
  if (!stored) throw new Error('The analyst has no brief.');
  return transcriptWithout(stored, await findDeleted(db, stored.refs));
}

async function update(run: Run, id: string, patch: Partial<Transcript>): Promise<void> {
  await whileOwed(run, async () => await run.db.transcripts.update(id, patch));
}

/** Sends the transcript and stores the response. */
async function runRound(run: Run, id: string, model: Model, signal: AbortSignal): Promise<void> {
  const { db, reviewId } = run;
  const transcript = await readTranscript(db, id);
  const setup: Setup = {
    ...settingsFor(model, 'everyday'),
    system: [{ type: 'text', text: ANALYST_PROMPT, ...CACHE_MARK }],
    tools: DEFINITIONS,
  };
  const window = windowAfter(transcript.window, setup, entriesOf(transcript, transcript.window));
  await update(run, id, { window, doing: null });
  const entries = entriesOf(transcript, window);
  const mustWrite =
    transcript.rounds.length >= MOST_ROUNDS - 1 ||
    estimateEntries(entries) > WRAP_UP.tokens ||
    (transcript.rounds.length > 0 && (await shareOfCapSpent(run)) >= WRAP_UP.shareOfCap);
  const messages = await messagesFrom(
    db,
    mustWrite ? [...entries, userText(WRAP_UP_PROMPT)] : entries,
    model,
  );

  let shown: Promise<unknown> | undefined;
  const onProgress = ({ text }: Progress): void => {
    if (text.length > REPORT_CHARACTERS) shown ??= db.transcripts.update(id, { doing: 'writing' });
  };
  const { message } = await streamMessage(
    run.claude,
    { ...setup, messages, ...(mustWrite && { tool_choice: { type: 'none' } }) },
    { call: { purpose: 'review', reviewId }, signal, onProgress },
  ).finally(() => shown);

  const blocks = keptBlocks(message);
  const goesOn = toolCallsOf(blocks).length > 0;
  const stop = message.stop_reason;
  if (stop === 'refusal') throw new ClaudeError({ kind: 'refused' });
  // Half a report would pass for a whole one.
  if (stop === 'max_tokens' || stop === 'model_context_window_exceeded')
    throw new ClaudeError({ kind: 'truncated' });
  if (goesOn && mustWrite) throw new ClaudeError({ kind: 'round-cap' });
  if (!goesOn && !textOf(blocks)) throw new ClaudeError({ kind: 'empty' });
  const store = async (): Promise<unknown> =>
    await db.transcripts.update(id, (stored) => {
      stored.rounds.push({ blocks, results: [], epoch: window.epoch });
      Object.assign(stored, { doing: null, report: goesOn ? null : textOf(blocks) });
    });
  await storeProgress(run, store, goesOn ? undefined : transcript.analyst);
}

async function roundWithRepair(run: Run, id: string, model: Model): Promise<void> {
  const attempt = (): Promise<void> =>
    paidCall(
      run,
      (signal) => runRound(run, id, model, signal),
      () => update(run, id, { doing: 'waiting' }),
    );
  try {
    await attempt();
  } catch (error) {
    const window = repairedWindow((await readTranscript(run.db, id)).window, problemOf(error));
    if (!window) throw error;
    await update(run, id, { window });
    await attempt();
  }
}

/** Works from wherever its stored rounds end until it has reported. */
export async function runAnalyst(run: Run, snapshot: Database, analyst: Analyst): Promise<void> {
  const { db, reviewId } = run;
  const id = transcriptId(reviewId, analyst);
  if (!(await db.transcripts.get(id))) {
    const brief = await newTranscript(db, snapshot, await requireReview(db, reviewId), analyst);
    await whileOwed(run, async () => {
      await db.transcripts.add(transcriptWithout(brief, await findDeleted(db, brief.refs)));
    });
  }
  for (;;) {
    const { rounds, report } = await readTranscript(db, id);
    if (report !== null) return;
    const settings = await readSettings(db);
    const calls = rounds.slice(-1).flatMap(unansweredCalls);
    // A database that was deleted opens again empty, and would pass for a household with nothing.
    if (!(await isTaken(snapshot))) throw new ClaudeError({ kind: 'interrupted' });
    if (calls.length > 0) await followDeletions(db, snapshot);
    for (const call of calls) {
      const answer = await answerCall(snapshot, call, await readMask(db));
      await whileOwed(run, async () => await storeAnswer(db, reviewId, analyst, answer));
    }
    await withModel(run.claude, 'chat', [settings.chatModel], (model) => roundWithRepair(run, id, model));
  }
}
