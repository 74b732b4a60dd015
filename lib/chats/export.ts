import { formatDate, localDate } from '../finance/dates';
import type { Message } from '../store/records/message';
import { blocksOf, citationsOf } from './blocks';
import type { ChatRecord } from './chats';
import { SPECIALIST_NAMES } from './specialists';

function paragraphsOf(message: Message): string[] {
  if (message.role === 'user') {
    return ['## You', ...message.attachments.map((file) => `*Attached: ${file.name}*`), message.content];
  }
  const sources = citationsOf(blocksOf(message)).map(({ title, url }) => `- ${title ?? 'Source'}: <${url}>`);
  return [
    `## ${SPECIALIST_NAMES[message.specialist ?? 'generalist']}`,
    message.content,
    message.status === 'done' && !message.problem ? '' : '*This reply is incomplete.*',
    sources.length > 0 ? `Sources:\n\n${sources.join('\n')}` : '',
  ];
}

export function chatAsMarkdown(chat: ChatRecord): string {
  const paragraphs = [
    `# ${chat.title}`,
    formatDate(localDate(chat.createdAt)),
    ...chat.messages.flatMap(paragraphsOf),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
