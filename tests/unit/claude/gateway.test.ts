import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { connect } from '@/lib/claude/connect';
import { emptyDatabase, householdAt } from '../../support/household';

const TEXT = 'All is well.';
const USAGE = { input_tokens: 10, output_tokens: 3 };

function streamOf({ message, closing }) {
  return [
    { type: 'message_start', message: { ...message, content: [], stop_reason: null } },
    { type: 'content_block_start', index: 0, content_block: { type: 'text', text: '' } },
    { type: 'content_block_delta', index: 0, delta: { type: 'text_delta', text: TEXT } },
    { type: 'content_block_stop', index: 0 },
    { type: 'message_delta', delta: { stop_reason: 'end_turn' }, usage: closing },
    { type: 'message_stop' },
  ]
    .map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`)
    .join('');
}

/** Says the same to every call, and checks nothing. */
async function startGateway({ models, usage, closing = usage, alwaysStreams = false, page = '' }) {
  const chats = [];
  const server = createServer(async (request, response) => {
    const send = (type, body) => response.writeHead(200, { 'content-type': type }).end(body);
    if (page) return send('text/html', page);
    if (request.method === 'GET') {
      if (typeof models === 'string') return send('text/html', models);
      return models ? send('application/json', JSON.stringify(models)) : response.writeHead(404).end();
    }
    const body = await json(request);
    if (body.tools) chats.push(body);
    const content = [{ type: 'text', text: TEXT }];
    const message = {
      id: 'msg_1',
      type: 'message',
      role: 'assistant',
      content,
      stop_reason: 'end_turn',
      usage,
    };
    return body.stream || alwaysStreams
      ? send('text/event-stream', streamOf({ message, closing }))
      : send('application/json', JSON.stringify(message));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { chats, url: `http://127.0.0.1:${server.address().port}` };
}

it.each([
  ['lists only ids', { models: { data: [{ id: 'claude-sonnet-4-6' }] }, usage: USAGE }],
  ['lists one model of its own', { models: { data: [{ id: 'house', created_at: 1 }] }, usage: USAGE }],
  ['lists none', { models: { data: [] }, usage: USAGE }],
  ['has no list', { usage: USAGE }],
  ['has a web page for a list', { models: '<html></html>', usage: USAGE }],
  ['counts only output', { usage: { output_tokens: 3 } }],
  ['counts only at the start', { usage: USAGE, closing: null }],
  ['counts nothing', {}],
  ['streams every answer', { usage: USAGE, alwaysStreams: true }],
])('a gateway that %s still chats', async (_, options) => {
  const { url, chats } = await startGateway(options);
  const home = await householdAt(url, 'any-key');
  for (const text of ['Hello there', 'Two', 'Three', 'Four', 'Five'])
    expect(await home.ask(text)).toMatchObject({ status: 'done', content: TEXT, problem: null });
  expect((await home.lastReply()).afterTurnProblem).toEqual({ kind: 'malformed' });
  expect(chats.map(({ messages }) => messages.length)).toEqual([1, 3, 5, 7, 9]);
  if (options.models?.data?.[0]) expect(chats[0].model).toBe(options.models.data[0].id);
  const chat = await home.db.chats.get(home.chatId);
  expect(chat.title).toBe('Hello there');
  expect([chat.window.tokenRatio, chat.metadata.tokenCount].every(Number.isFinite)).toBe(true);
});

it('a site that answers everything with a page is not taken for a gateway', async () => {
  const { url: address } = await startGateway({ page: '<html></html>' });
  const connection = { apiKey: 'any-key', address, workspaceId: '', remember: true };
  expect(await connect(emptyDatabase(), connection)).toEqual({ kind: 'model-gone' });
});
