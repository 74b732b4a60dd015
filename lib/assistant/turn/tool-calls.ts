import { type ToolCall, unansweredCalls } from '../../chats/blocks';
import { getReply, putReply } from '../../chats/replies';
import { atomically } from '../../store/database';
import { InputError, messageOf } from '../../store/input-error';
import { applyOrPropose } from '../approval';
import { TOOLS, toolNamed } from '../tools';
import type { ToolContext, ToolOutput } from '../tools/tool';

/** Stores a call's result in one transaction with whatever `produce` writes, and only if it has none yet. */
function settle(
  call: ToolCall,
  context: ToolContext,
  produce: () => Promise<ToolOutput>,
  isError = false,
): Promise<void> {
  const { db, origin, mask } = context;
  return atomically(db, async () => {
    const reply = await getReply(db, origin.messageId);
    const round = reply?.rounds.at(-1);
    if (!reply || !round || !unansweredCalls(round).some(({ id }) => id === call.id)) return;
    const { label, text, view, facts, refs = [], outsideText } = await produce();
    round.results.push({ toolUseId: call.id, label, text: mask(text), view, facts, refs, isError });
    await putReply(db, reply);
    if (outsideText) await db.chats.update(origin.chatId, { holdsOutsideText: true });
  });
}

export async function runToolCall(call: ToolCall, context: ToolContext): Promise<void> {
  try {
    const tool = toolNamed(call.name);
    if (tool.effect === 'write')
      return await settle(call, context, () => applyOrPropose(tool, call.input, context));
    const output = await tool.run(call.input, context);
    await settle(call, context, async () => output);
  } catch (error) {
    const label = `${TOOLS.find(({ name }) => name === call.name)?.label ?? 'A step'} did not work`;
    const cause = error instanceof InputError ? error.message : `NeoCash failed: ${messageOf(error)}`;
    await settle(call, context, async () => ({ label, text: `${cause} Nothing was changed.` }), true);
  }
}
