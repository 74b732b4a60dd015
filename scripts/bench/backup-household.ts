import { randomBytes } from 'node:crypto';
import type { Contents } from '../../lib/backup/contents';
import { newChat } from '../../lib/chats/send';
import { newAccount } from '../../lib/ledger/accounts';
import { newRowId } from '../../lib/ledger/ids';
import { hashOf } from '../../lib/library/documents';
import { blockIdOf, blockOf } from '../../lib/store/blocks';
import { chatOptionsSchema } from '../../lib/store/records/chat';
import { newRecord } from '../../lib/store/records/common';
import type { Message } from '../../lib/store/records/message';

const times = <T>(count: number, make: (n: number) => T): T[] =>
  Array.from({ length: count }, (_, n) => make(n));

function messageOf(chatId: string, seq: number): Message {
  const content = `A sample ${crypto.randomUUID()}. `.repeat(seq % 2 ? 20 : 3);
  const base = { id: crypto.randomUUID(), chatId, seq, content, timestamp: Date.now(), refs: [] };
  if (seq % 2 === 0)
    return { ...base, role: 'user', attachments: [], sent: [{ type: 'text', text: content }] };
  const rounds = [{ blocks: [{ type: 'text', text: content }], results: [], epoch: 0 }];
  return {
    ...base,
    role: 'assistant',
    status: 'done',
    specialist: null,
    model: null,
    rounds,
    unfinished: '',
    problem: null,
  };
}

/** 100,000 transactions, 2,000 chats of ten messages, and 200 documents of 500 kB. */
export async function backupHousehold(): Promise<
  Pick<Contents, 'accounts' | 'blocks' | 'chats' | 'messages' | 'documents'>
> {
  const accounts = times(10, (n) => newAccount({ name: `Sample ${n}`, kind: 'checking', currency: 'USD' }));
  const rows = accounts.flatMap(({ id: accountId }) =>
    times(10_000, (n) => {
      const date = new Date(Date.UTC(2016, 0, 1 + (n % 3650))).toISOString().slice(0, 10);
      const payee = `Sample merchant ${n % 700}`;
      return {
        id: newRowId(date),
        accountId,
        date,
        amount: -n - 1,
        payee,
        description: payee,
        categoryId: null,
        sources: [],
      };
    }),
  );
  const chats = times(2000, (n) => ({
    ...newChat(`Sample chat ${n}`, chatOptionsSchema.parse({})),
    nextSeq: 10,
  }));
  const documents = times(200, async (n) => {
    const content = new Blob([randomBytes(500_000)]);
    return {
      ...newRecord(),
      ...{ title: `Sample ${n}`, fileName: `${n}.pdf`, type: 'pdf' as const, mediaType: 'application/pdf' },
      ...{
        content,
        size: content.size,
        hash: await hashOf(content),
        extractedText: 'Sample text. '.repeat(2000),
      },
      ...{ date: '2026-01-01', conversationId: null, url: null, sections: [], notes: [], visual: false },
    };
  });
  return {
    accounts,
    blocks: [...Map.groupBy(rows, blockIdOf)].map(([id, some]) => blockOf(id, some, [])),
    chats,
    messages: chats.flatMap(({ id }) => times(10, (seq) => messageOf(id, seq))),
    documents: await Promise.all(documents),
  };
}
