import { searchResultsOf } from '../../chats/blocks';
import type { ChatWindow } from '../../store/records/chat';
import { parseRef } from '../../store/records/common';
import type { Block, Message, Reply, Round, SentPart } from '../../store/records/message';
import { tagged } from '../prompts/markup';

/** One content block of a request. A file stands as its id until the request is built. */
export type Entry = { role: 'user' | 'assistant' } & (
  | { block: Block }
  | { documentId: string; tokens: number }
);

export interface HistoryOptions {
  window: ChatWindow;
  webSearch: boolean;
}

type Rounds = Pick<Reply, 'rounds' | 'status' | 'unfinished'>;

export const userText = (text: string): Entry => ({ role: 'user', block: { type: 'text', text } });

export function isThinking(block: Block): boolean {
  return block.type === 'thinking' || block.type === 'redacted_thinking';
}

export function partEntries(part: SentPart, keepFiles: boolean): Entry[] {
  if (part.type === 'text') return [userText(part.text)];
  if (part.type === 'context') {
    return part.items.length > 0
      ? [userText(`<context>\n${part.items.map(({ text }) => text).join('\n')}\n</context>`)]
      : [];
  }
  const { id } = parseRef(part.ref);
  if (!keepFiles)
    return [
      userText(`[Document ${id} was attached here, and is left out for space. It is still in the library.]`),
    ];
  return [
    userText(part.text),
    ...(part.fileTokens > 0 ? [{ role: 'user' as const, documentId: id, tokens: part.fileTokens }] : []),
  ];
}

/** The blocks of a round that the API will take back. */
function resendable(round: Round, reply: Rounds, { window, webSearch }: HistoryOptions): Block[] {
  const answered = new Set(
    reply.rounds.flatMap(({ blocks }) => searchResultsOf(blocks)).map((result) => result.tool_use_id),
  );
  const blocks = round.blocks.flatMap((block): Block[] => {
    if (isThinking(block)) return round.epoch === window.epoch ? [block] : [];
    // A search left pending is the API's to finish, but only while its reply goes on.
    if (block.type === 'server_tool_use') {
      return webSearch && (reply.status === 'running' || answered.has(String(block.id))) ? [block] : [];
    }
    if (block.type === 'web_search_tool_result') return webSearch ? [block] : [];
    if (block.type !== 'text') return [block];
    const text = String(block.text);
    if ((window.dropBlankText ? text.trim() : text) === '') return [];
    return [webSearch ? block : { type: 'text', text }];
  });
  const said = (block: Block): boolean =>
    !isThinking(block) && (block.type !== 'text' || String(block.text).trim() !== '');
  if (!blocks.some(said)) return [];
  return blocks.slice(0, blocks.findLastIndex((block) => !isThinking(block)) + 1);
}

export function replyEntries(reply: Rounds, options: HistoryOptions): Entry[] {
  const entries = reply.rounds.flatMap((round): Entry[] => [
    ...resendable(round, reply, options).map((block) => ({ role: 'assistant' as const, block })),
    ...round.results.map(({ toolUseId, text, isError }) => ({
      role: 'user' as const,
      block: {
        type: 'tool_result',
        tool_use_id: toolUseId,
        content: text,
        ...(isError && { is_error: true }),
      },
    })),
  ]);
  if (reply.unfinished) entries.push({ role: 'assistant', block: { type: 'text', text: reply.unfinished } });
  return entries;
}

const isRunning = (message: Message | undefined): boolean =>
  message?.role === 'assistant' && message.status === 'running';

/** So that a message which is held keeps its entries, and they their measures. */
const entriesFor = new WeakMap<Message, { form: string; entries: Entry[] }>();

function messageEntries(message: Message, options: HistoryOptions): Entry[] {
  const { epoch, dropBlankText, filesFromSeq } = options.window;
  const keepFiles = message.seq >= filesFromSeq;
  const form = `${epoch} ${dropBlankText} ${keepFiles} ${options.webSearch}`;
  const known = entriesFor.get(message);
  if (known?.form === form) return known.entries;
  const entries =
    message.role === 'assistant'
      ? replyEntries(message, options)
      : (message.sent ?? []).flatMap((part) => partEntries(part, keepFiles));
  entriesFor.set(message, { form, entries });
  return entries;
}

/** The window's messages as the blocks of a request, in order. */
export function historyOf(messages: Message[], options: HistoryOptions): Entry[] {
  const { summary, firstSeq } = options.window;
  const entries = messages
    .filter((message) => message.seq >= firstSeq)
    .flatMap((message) => messageEntries(message, options));
  // Without its search, a paused reply would end the request, which the API takes for a prefill.
  if (!options.webSearch && entries.at(-1)?.role === 'assistant' && isRunning(messages.at(-1)))
    entries.push(userText('Please continue.'));
  return summary
    ? [userText(tagged('summary', summary, { of: 'the earlier part of this conversation' })), ...entries]
    : entries;
}
