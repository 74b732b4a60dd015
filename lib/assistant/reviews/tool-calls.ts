import type { ToolCall } from '../../chats/blocks';
import { baselineFor } from '../../reviews/baseline';
import { transcriptId } from '../../reviews/report';
import { findDeleted, transcriptWithout } from '../../store/copies';
import type { Database } from '../../store/database';
import { InputError } from '../../store/input-error';
import type { ToolResult } from '../../store/records/message';
import type { Analyst, ReviewDiff, Transcript } from '../../store/records/review';
import { rehearse } from '../../store/rehearse';
import type { Mask } from '../masking';
import { withNamedRefs } from '../named-refs';
import { TOOLS, toolNamed } from '../tools';
import { failureOf, resultOf } from '../tools/results';
import { runReview } from '../tools/run-review';
import type { Tool, ToolContext, ToolOutput, WriteTool } from '../tools/tool';
import { applyAndCollect } from './collect';

export const ANALYST_TOOLS: Tool[] = TOOLS.filter((tool) => tool !== runReview);

const MOST_RECORDS_ALTERED = 200;

type Draft = Pick<ReviewDiff, 'tool' | 'input' | 'summary' | 'destructive' | 'baseline' | 'refs'>;

interface Answer {
  result: ToolResult;
  drafts: Draft[];
}

/** Makes the change in the snapshot and rolls it back, which shows the fields that it alters whatever the tool. */
async function draftOf(tool: WriteTool, input: unknown, context: ToolContext): Promise<Draft | ToolOutput> {
  const { db } = context;
  const { change, entries } = await rehearse(db, async () => {
    const planned = await tool.plan(input, context);
    return { change: planned, entries: 'apply' in planned ? await applyAndCollect(db, planned) : [] };
  });
  if (!('apply' in change)) return change;
  if (entries.length === 0) return { label: 'Nothing to change', text: 'That is already so.' };
  const baseline = await baselineFor(
    db,
    entries.flatMap(({ edits }) => edits),
  );
  const altered = Object.keys(baseline);
  if (altered.length > MOST_RECORDS_ALTERED)
    throw new InputError('That alters too many records for a review. Recommend it in your report instead.');
  const { summary, destructive } = change;
  return {
    tool: tool.name,
    input,
    summary,
    destructive,
    baseline,
    refs: await withNamedRefs(db, tool.name, summary, [...new Set([...change.refs, ...altered])]),
  };
}

async function suggest(
  tool: WriteTool,
  call: ToolCall,
  context: ToolContext,
): Promise<[ToolOutput, Draft[]]> {
  const parts: Array<Draft | ToolOutput> = [];
  for (const input of tool.split?.(call.input) ?? [call.input])
    parts.push(await draftOf(tool, input, context));
  const drafts = parts.filter((part) => 'summary' in part);
  const lines = parts.map((part) => ('summary' in part ? `Suggested: ${part.summary}` : part.text));
  const output = {
    label: drafts.length > 0 ? 'Suggested a change' : 'Found nothing to change',
    text: [...lines, 'Nothing has changed. A suggestion applies only if the user accepts it later.'].join(
      '\n',
    ),
    // Its amounts are the analyst's own, and so the source of no figure.
    facts: '',
    refs: [...new Set(parts.flatMap(({ refs = [] }) => refs))],
  };
  return [output, drafts];
}

/** Runs a call on the snapshot, and stores nothing. */
export async function answerCall(snapshot: Database, call: ToolCall, mask: Mask): Promise<Answer> {
  const context: ToolContext = { db: snapshot, origin: { actor: 'review' }, mask };
  try {
    const tool = toolNamed(call.name);
    if (!ANALYST_TOOLS.includes(tool)) throw new InputError('A review cannot start another.');
    const [output, drafts] =
      tool.effect === 'read' ? [await tool.run(call.input, context), []] : await suggest(tool, call, context);
    return { result: await resultOf(call, output, context), drafts };
  } catch (error) {
    return { result: await resultOf(call, failureOf(call, error), context, true), drafts: [] };
  }
}

/** Stores a result with its diffs, and without whatever was deleted while the call ran. Call it in a transaction. */
export async function storeAnswer(
  db: Database,
  reviewId: string,
  analyst: Analyst,
  answer: Answer,
): Promise<void> {
  const { result, drafts } = answer;
  const stored = await db.transcripts.get(transcriptId(reviewId, analyst));
  const round = stored?.rounds.at(-1);
  if (!stored || !round) throw new Error('A tool result has no call to answer.');
  round.results.push(result);
  const deleted = await findDeleted(db, result.refs);
  const transcript: Transcript = { ...stored, refs: [...new Set([...stored.refs, ...result.refs])] };
  await db.transcripts.put(transcriptWithout(transcript, deleted));
  const earlier = await db.reviewDiffs.where({ reviewId }).toArray();
  let createdAt = Math.max(Date.now(), ...earlier.map((one) => one.createdAt + 1));
  for (const draft of drafts) {
    if (
      draft.refs.some((ref) => deleted.has(ref)) ||
      earlier.some(({ summary }) => summary === draft.summary)
    )
      continue;
    await db.reviewDiffs.add({
      ...draft,
      id: crypto.randomUUID(),
      reviewId,
      analyst,
      createdAt: createdAt++,
      objection: null,
      conflict: null,
      dismissed: false,
      activityId: null,
      made: [],
    });
  }
}
