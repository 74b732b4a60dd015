import { citationsOf, searchResultsOf, textOf } from '../../chats/blocks';
import { explain } from '../../chats/problems';
import { withModel } from '../../claude/catalog';
import { type Claude, openClaude } from '../../claude/client';
import { ClaudeError, problemOf } from '../../claude/errors';
import { streamMessage } from '../../claude/stream';
import { settingsFor } from '../../claude/thinking';
import type { ContentBlockParam, MessageParam } from '../../claude/types';
import { localDate } from '../../finance/dates';
import { readSettings } from '../../settings/settings';
import { ASK_EVERY_MS } from '../../signals/kinds/question';
import type { Database } from '../../store/database';
import { type Block, blockSchema } from '../../store/records/message';
import type { SignalAnswer, SignalRecord } from '../../store/records/signal';
import { isOverLimit } from '../../usage/spending';
import { readMask } from '../masking';
import { tagged } from '../prompts/markup';
import { WATCH_PROMPT } from '../prompts/signals';

const TIMEOUT_MS = 180_000;
const MOST_SEARCHES = 3;
const MOST_ROUNDS = 2;
const MOST_PAGES = 5;
const SUMMARY_LENGTH = 600;

async function promptFor(db: Database, signal: SignalRecord, condition: string): Promise<string> {
  const settings = await readSettings(db);
  const facts = `Today is ${localDate()}. The watch began on ${localDate(signal.createdAt)}. The user's country is ${settings.country}.`;
  return `${facts}\n${tagged('user', (await readMask(db))(condition))}`;
}

function search(claude: Claude, signalId: string, prompt: string): Promise<Block[]> {
  return withModel(claude, 'small', [], async (model) => {
    if (!model.webSearch) throw new ClaudeError({ kind: 'search-disabled' });
    const blocks: Block[] = [];
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if (await isOverLimit(claude.db)) throw new ClaudeError({ kind: 'monthly-limit' });
      // The blocks are the API's own, echoed so that a paused search goes on.
      const paused: MessageParam = { role: 'assistant', content: blocks as unknown as ContentBlockParam[] };
      const { message } = await streamMessage(
        claude,
        {
          ...settingsFor(model, 'least'),
          system: WATCH_PROMPT,
          tools: [{ type: 'web_search_20250305', name: 'web_search', max_uses: MOST_SEARCHES }],
          messages: [{ role: 'user', content: prompt }, ...(blocks.length > 0 ? [paused] : [])],
        },
        { call: { purpose: 'signal', signalId }, signal: AbortSignal.timeout(TIMEOUT_MS) },
      );
      blocks.push(...blockSchema.array().parse(message.content));
      if (message.stop_reason === 'end_turn') return blocks;
      if (message.stop_reason !== 'pause_turn')
        throw new ClaudeError({ kind: message.stop_reason === 'refusal' ? 'refused' : 'truncated' });
    }
    throw new ClaudeError({ kind: 'round-cap' });
  });
}

/** Search results come with citations, which structured output cannot carry, so the verdict is a last line. */
function answerIn(blocks: Block[]): NonNullable<SignalAnswer['answer']> {
  const text = textOf(blocks.slice(blocks.findLastIndex(({ type }) => type !== 'text') + 1));
  const ending = /\**VERDICT:[\s*]*(YES|NO|UNKNOWN)\W*$/i.exec(text);
  const found = searchResultsOf(blocks).flatMap(({ content }) => (Array.isArray(content) ? content : []));
  const cited = citationsOf(blocks);
  const pages = (cited.length > 0 ? cited : found).slice(0, MOST_PAGES);
  // With no page behind it, a yes or a no is only the model's memory.
  const said = pages.length > 0 ? ending?.[1]?.toLowerCase() : undefined;
  return {
    verdict: said === 'yes' || said === 'no' ? said : 'unknown',
    summary: text.slice(0, ending?.index).trim().slice(0, SUMMARY_LENGTH).toWellFormed(),
    pages,
    at: Date.now(),
  };
}

function wordsFor(error: unknown): string {
  const { kind, detail } = problemOf(error);
  if (kind === 'no-key') return 'This signal needs Claude. Connect in Settings.';
  return [`${explain(kind).title}.`, detail].filter(Boolean).join(' ');
}

/** Asks Claude about a signal in plain words, unless that was paid for within the last day. */
export async function askAbout(db: Database, signal: SignalRecord): Promise<void> {
  const { id } = signal;
  const condition = String(signal.configuration.condition);
  const stored = await db.signalAnswers.get(id);
  const earlier =
    stored?.condition === condition ? stored : { id, condition, askedAt: 0, answer: null, problem: null };
  const askedAt = Date.now();
  // Either way, so that a clock which was once set ahead cannot stop the asking.
  if (Math.abs(askedAt - earlier.askedAt) < ASK_EVERY_MS) return;
  await db.signalAnswers.put({
    ...earlier,
    askedAt,
    problem: 'The check was interrupted. It runs again tomorrow.',
  });
  try {
    const blocks = await search(await openClaude(db), id, await promptFor(db, signal, condition));
    await db.signalAnswers.update(id, { answer: answerIn(blocks), problem: null });
  } catch (error) {
    const wasBilled = (await db.usage.where({ signalId: id }).toArray()).some(({ at }) => at >= askedAt);
    const mayBeBilled = wasBilled || ['timeout', 'connection-cut'].includes(problemOf(error).kind);
    await db.signalAnswers.update(id, {
      askedAt: mayBeBilled ? askedAt : earlier.askedAt,
      problem: wordsFor(error),
    });
  }
}
