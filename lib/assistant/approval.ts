/**
 * Decides, in code, which of the assistant's changes wait for a click:
 * - always, a deletion or the replacement of a value that the user entered;
 * - in a chat that holds outside text, every other change too, unless the user's own typed words bear it out.
 */

import { messagesOf, requireChat } from '../chats/chats';
import { atomically, type Database } from '../store/database';
import { InputError } from '../store/input-error';
import type { Proposal } from '../store/records/chat';
import { recordFinding } from './goals/record-finding';
import { readMask } from './masking';
import { withNamedRefs } from './named-refs';
import { sharesSubject, supports, wasTyped } from './quotes';
import { toolNamed } from './tools';
import type { ChatToolContext, PlannedChange, ToolOutput, WriteTool } from './tools/tool';

async function foundQuote(
  { support }: PlannedChange,
  { db, origin, mask }: ChatToolContext,
): Promise<string | null> {
  if (!support || !supports(support.quote, support.claim)) return null;
  const messages = await messagesOf(db, origin.chatId).toArray();
  // Claude saw the words masked, and so quotes them masked.
  const typed = messages.flatMap((message) => (message.role === 'user' ? [mask(message.content)] : []));
  return wasTyped(support.quote, typed) ? support.quote : null;
}

async function propose(
  tool: WriteTool,
  input: unknown,
  change: PlannedChange,
  { db, origin }: ChatToolContext,
): Promise<ToolOutput> {
  const { chatId, messageId } = origin;
  const { summary } = change;
  const refs = await withNamedRefs(db, tool.name, summary, change.refs);
  const earlier = await db.proposals.where({ chatId }).toArray();
  const same = earlier.find(
    (one) => one.summary === summary && (one.state === 'pending' || one.messageId === messageId),
  );
  const id = same?.id ?? crypto.randomUUID();
  const createdAt = Math.max(Date.now(), ...earlier.map((one) => one.createdAt + 1));
  if (!same)
    await db.proposals.add({
      id,
      chatId,
      messageId,
      createdAt,
      summary,
      refs,
      tool: tool.name,
      input,
      state: 'pending',
    });
  return {
    label: 'Asked for your approval',
    text: `Nothing has changed yet. This waits for the user's click, as request ${id}. Do not call it again.`,
  };
}

/** Makes the change that a tool call asks for, or puts it on the turn's approval card. */
export function applyOrPropose(
  tool: WriteTool,
  input: unknown,
  context: ChatToolContext,
): Promise<ToolOutput> {
  return atomically(context.db, async () => {
    const change = await tool.plan(input, context);
    if (!('apply' in change)) return change;
    const { holdsOutsideText } = await requireChat(context.db, context.origin.chatId);
    const quote = await foundQuote(change, context);
    const { claim = '', replaces } = change.support ?? {};
    // Otherwise a page could have any memory overwritten with any phrase that the user typed.
    const isBorneOut = quote && (!replaces || sharesSubject(claim, replaces));
    const needsClick = change.destructive || (holdsOutsideText && !isBorneOut);
    return needsClick ? propose(tool, input, change, context) : change.apply(quote);
  });
}

/** What the user saw on the card is what is applied: a change that would now read differently is outdated. */
async function accept(db: Database, proposal: Proposal): Promise<Proposal['state']> {
  const { chatId, messageId } = proposal;
  const context: ChatToolContext = {
    db,
    origin: { actor: 'assistant', chatId, messageId },
    mask: await readMask(db),
  };
  const tool = proposal.tool === recordFinding.name ? recordFinding : toolNamed(proposal.tool);
  if (tool.effect !== 'write') return 'outdated';
  let change: PlannedChange | ToolOutput;
  try {
    change = await tool.plan(proposal.input, context);
  } catch (error) {
    if (error instanceof InputError) return 'outdated';
    throw error;
  }
  if (!('apply' in change) || change.summary !== proposal.summary) return 'outdated';
  const { refs = [] } = await change.apply(await foundQuote(change, context));
  // Its summary is now a copy of what it made, and goes when that is deleted.
  await db.proposals.update(proposal.id, { refs: [...proposal.refs, ...refs] });
  return 'accepted';
}

export function acceptProposals(db: Database, ids: string[]): Promise<void> {
  return atomically(db, async () => {
    for (const id of ids) {
      const proposal = await db.proposals.get(id);
      if (proposal?.state === 'pending') await db.proposals.update(id, { state: await accept(db, proposal) });
    }
  });
}
