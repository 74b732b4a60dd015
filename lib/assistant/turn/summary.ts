import * as z from 'zod';
import type { Claude } from '../../claude/client';
import { problemOf } from '../../claude/errors';
import { askStructured } from '../../claude/structured';
import type { Message } from '../../store/records/message';
import type { CallPurpose } from '../../usage/spending';
import type { Mask } from '../masking';
import { tagged } from '../prompts/markup';
import { SUMMARY_PROMPT } from '../prompts/small-calls';

/** Keeps the call under the size at which the small model's price rises. */
const MOST_CHARACTERS_READ = 240_000;
const MOST_SUMMARY_CHARACTERS = 6000;
const TIMEOUT_MS = 45_000;

interface Dropped {
  messages: Message[];
  earlierSummary: string | null;
  mask: Mask;
}

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/\s\S*$/, '')}…`.toWellFormed() : text;
}

function openings({ messages, earlierSummary, mask }: Dropped): string {
  const asked = messages
    .filter(({ role, content }) => role === 'user' && content)
    .map(({ content }) => `- ${shortened(mask(content), 160)}`);
  const lines = [...(earlierSummary?.split('\n') ?? []), 'The user wrote, in brief:', ...asked];
  while (lines.join('\n').length > MOST_SUMMARY_CHARACTERS) lines.splice(Math.floor(lines.length / 3), 1);
  return lines.join('\n');
}

/**
 * Made only from what the two sides wrote. Memories, files and tool results stay out,
 * so that a summary is never a copy which their deletion would have to find.
 */
export async function summarise(
  claude: Claude,
  dropped: Dropped,
  call: CallPurpose,
  cancelled: AbortSignal,
): Promise<string> {
  const { messages, earlierSummary, mask } = dropped;
  const share = Math.floor(MOST_CHARACTERS_READ / messages.length);
  const said = messages.map(({ role, content }) =>
    tagged(role === 'user' ? 'user' : 'adviser', shortened(mask(content), share)),
  );
  try {
    const { summary } = await askStructured(claude, {
      system: SUMMARY_PROMPT,
      prompt: [...(earlierSummary ? [tagged('summary', earlierSummary)] : []), ...said].join('\n'),
      schema: z.object({ summary: z.string() }),
      call,
      signal: AbortSignal.any([cancelled, AbortSignal.timeout(TIMEOUT_MS)]),
    });
    if (summary.trim()) return shortened(summary.trim(), MOST_SUMMARY_CHARACTERS);
  } catch (error) {
    cancelled.throwIfAborted();
    console.warn('The summary fell back to the opening words of each message.', problemOf(error));
  }
  return openings(dropped);
}
