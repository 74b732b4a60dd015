import type { ToolCall } from '../../chats/blocks';
import { InputError, messageOf } from '../../store/input-error';
import type { ToolResult } from '../../store/records/message';
import type { Mask } from '../masking';
import { TOOLS } from '.';
import type { ToolOutput } from './tool';

/** An output as it is stored and sent. */
export function resultOf(call: ToolCall, output: ToolOutput, mask: Mask, isError = false): ToolResult {
  const { label, text, view, facts, refs = [] } = output;
  return { toolUseId: call.id, label, text: mask(text), view, facts, refs, isError };
}

export function failureOf(call: ToolCall, error: unknown): ToolOutput {
  const label = `${TOOLS.find(({ name }) => name === call.name)?.label ?? 'A step'} did not work`;
  const cause = error instanceof InputError ? error.message : `NeoCash failed: ${messageOf(error)}`;
  return { label, text: `${cause} Nothing was changed.` };
}
