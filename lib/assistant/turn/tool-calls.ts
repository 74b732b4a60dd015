import { type ToolCall, unansweredCalls } from '../../chats/blocks';
import { getReply, putReply } from '../../chats/replies';
import { atomically } from '../../store/database';
import { applyOrPropose } from '../approval';
import { toolNamed } from '../tools';
import { failureOf, resultOf } from '../tools/results';
import type { ChatToolContext, ToolOutput } from '../tools/tool';

/** Stores a call's result in one transaction with whatever `produce` writes, and only if it has none yet. */
function settle(
  call: ToolCall,
  context: ChatToolContext,
  produce: () => Promise<ToolOutput>,
  isError = false,
): Promise<void> {
  const { db, origin } = context;
  return atomically(db, async () => {
    const reply = await getReply(db, origin.messageId);
    const round = reply?.rounds.at(-1);
    if (!reply || !round || !unansweredCalls(round).some(({ id }) => id === call.id)) return;
    const output = await produce();
    round.results.push(await resultOf(call, output, context, isError));
    await putReply(db, reply);
    if (output.outsideText) await db.chats.update(origin.chatId, { holdsOutsideText: true });
  });
}

export async function runToolCall(call: ToolCall, context: ChatToolContext): Promise<void> {
  try {
    const tool = toolNamed(call.name);
    if (tool.effect === 'write')
      return await settle(call, context, () => applyOrPropose(tool, call.input, context));
    const output = await tool.run(call.input, context);
    await settle(call, context, async () => output);
  } catch (error) {
    await settle(call, context, async () => failureOf(call, error), true);
  }
}
