import type { ToolCall } from '../../chats/blocks';
import { guessesBehind } from '../../figures/guesses';
import { InputError, messageOf } from '../../store/input-error';
import type { ToolResult } from '../../store/records/message';
import { withNamedRefs } from '../named-refs';
import { TOOLS } from '.';
import type { ToolContext, ToolOutput } from './tool';

/** An output as it is stored and sent. */
export async function resultOf(
  call: ToolCall,
  output: ToolOutput,
  { db, mask }: ToolContext,
  isError = false,
): Promise<ToolResult> {
  const { label, text, view, facts } = output;
  const refs = await withNamedRefs(db, call.name, text, output.refs);
  const guesses = output.refs && facts !== '' ? await guessesBehind(db, output.refs) : undefined;
  return { toolUseId: call.id, label, text: mask(text), view, facts, guesses, refs, isError };
}

export function failureOf(call: ToolCall, error: unknown): ToolOutput {
  const label = `${TOOLS.find(({ name }) => name === call.name)?.label ?? 'A step'} did not work`;
  const cause = error instanceof InputError ? error.message : `NeoCash failed: ${messageOf(error)}`;
  return { label, text: `${cause} Nothing was changed.` };
}
