import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { MessageCreateParams, Usage } from '@anthropic-ai/sdk/resources/messages';
import type { ModelInfo } from '@anthropic-ai/sdk/resources/models';
import { type ApiFailure, Refused, refuse } from './errors';
import { handleCors, readJson } from './http';
import { MessagesEndpoint } from './messages';
import { callableModel, defaultModels, findModelInfo, listModels } from './models';
import { asScript, type Reply, type Script, structuredScript } from './reply';
import { parseRequest, type Request } from './request';
import { checkHeaders } from './rules/headers';
import { sendError, sendJson } from './send';

export { errors } from './errors';
export { modelInfo } from './models';
export type { Reply } from './reply';

type Handler<Answer> = (body: MessageCreateParams) => Answer | undefined | Promise<Answer | undefined>;

export interface RecordedRequest {
  method: string;
  path: string;
  headers: IncomingHttpHeaders;
  /** As it was sent; undefined for a GET. */
  body: MessageCreateParams;
  /** 'structured' has an output format, 'chat' has tools, and 'other' has neither. */
  kind: 'chat' | 'structured' | 'other' | 'models';
  status?: number;
  usage?: Usage;
  /** The connection closed before the reply ended. */
  aborted?: boolean;
}

export interface FakeOptions {
  apiKey?: string;
  models?: ModelInfo[];
  contextLimit?: number;
  maxRequestBytes?: number;
  port?: number;
}

export interface FakeAnthropic {
  url: string;
  apiKey: string;
  requests: RecordedRequest[];
  /** Requests that broke a rule of the API, or whose script failed. Scripted errors are not among them. */
  rejections: (RecordedRequest & { reason: string })[];
  models: ModelInfo[];
  /** Replaces every model's context window. */
  contextLimit: number | undefined;
  /** Queues replies for the next 'chat' requests. They go before `onChat`. */
  reply(...replies: Reply[]): void;
  onChat(handler: Handler<Reply>): void;
  /** The handler gives the value to return as JSON, or a reply. */
  onStructured(handler: Handler<object | Reply>): void;
  onOther(handler: Handler<Reply>): void;
  /** The handler may give an error in place of the model list. */
  onModels(handler: () => { error: ApiFailure } | undefined): void;
  close(): Promise<void>;
}

/** Tells one structured request from another, by a field of the answer that it wants. */
export function asksFor(body: MessageCreateParams, field: string): boolean {
  return Object.hasOwn(body.output_config?.format?.schema.properties ?? {}, field);
}

function kindOf(body: MessageCreateParams | undefined): RecordedRequest['kind'] {
  if (body?.output_config?.format) return 'structured';
  return body?.tools?.length ? 'chat' : 'other';
}

/** A stand-in for the Claude API on loopback, which refuses what the real one refuses. */
export async function startFakeAnthropic(options: FakeOptions = {}): Promise<FakeAnthropic> {
  const endpoint = new MessagesEndpoint();
  const queue: Reply[] = [];
  const handlers: {
    chat?: Handler<Reply>;
    structured?: Handler<object | Reply>;
    other?: Handler<Reply>;
    models?: () => { error: ApiFailure } | undefined;
  } = {};

  async function scriptFor({ kind, body }: RecordedRequest, request: Request): Promise<Script> {
    const schema = request.output_config?.format?.schema;
    if (schema) return structuredScript(await handlers.structured?.(body), schema);
    return asScript(
      kind === 'chat' ? (queue.shift() ?? (await handlers.chat?.(body))) : await handlers.other?.(body),
    );
  }

  function fail(record: RecordedRequest, response: ServerResponse, failure: ApiFailure): void {
    record.status = failure.status;
    sendError(response, failure);
  }

  async function answerMessage(record: RecordedRequest, response: ServerResponse): Promise<void> {
    const request = parseRequest(record.body);
    const model = callableModel(fake.models, request.model);
    const accepted = endpoint.accept(request, model, fake.contextLimit ?? model.context);
    const script = await scriptFor(record, request);
    if (script.delayMs) await sleep(script.delayMs);
    if (script.error) return fail(record, response, script.error);
    const { usage, send } = endpoint.answer(accepted, script);
    Object.assign(record, { status: 200, usage });
    await send(response);
  }

  function answerModels(record: RecordedRequest, response: ServerResponse, url: URL): void {
    const scripted = handlers.models?.();
    const id = url.pathname.split('/')[3];
    if (scripted) fail(record, response, scripted.error);
    else
      sendJson(
        response,
        200,
        id ? findModelInfo(fake.models, id) : listModels(fake.models, url.searchParams),
      );
    record.status = response.statusCode;
  }

  async function handle(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = '', headers } = incoming;
    const url = new URL(incoming.url ?? '/', fake.url);
    const listsModels = method === 'GET' && /^\/v1\/models(\/[^/]+)?$/.test(url.pathname);
    const record = { method, path: url.pathname, headers, kind: 'other' } as RecordedRequest;
    response.on('close', () => Object.assign(record, { aborted: !response.writableEnded }));
    try {
      if (handleCors(incoming, response)) return;
      record.body = (await readJson(
        incoming,
        options.maxRequestBytes ?? 128 * 2 ** 20,
      )) as MessageCreateParams;
      record.kind = listsModels ? 'models' : kindOf(record.body);
      fake.requests.push(record);
      checkHeaders(headers, fake.apiKey);
      if (listsModels) answerModels(record, response, url);
      else if (method === 'POST' && url.pathname === '/v1/messages') await answerMessage(record, response);
      else refuse(`Not found: ${method} ${url.pathname}`, 404);
    } catch (error) {
      // A client that hangs up while it is still sending has broken no rule.
      if (incoming.readableAborted) return;
      const broken = { status: 500, type: 'api_error', message: `The fake could not answer: ${error}` };
      const failure = error instanceof Refused ? error.failure : broken;
      if (response.headersSent) response.destroy();
      else fail(record, response, failure);
      if (!fake.requests.includes(record)) fake.requests.push(record);
      fake.rejections.push({ ...record, reason: failure.message });
    }
  }

  const server = createServer((request, response) => void handle(request, response));
  // Closing an idle connection can race with a client that is about to reuse it.
  server.keepAliveTimeout = 0;
  await once(server.listen(options.port ?? 0, '127.0.0.1'), 'listening');
  const fake: FakeAnthropic = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    apiKey: options.apiKey ?? 'sk-ant-sample-key-for-tests-only',
    requests: [],
    rejections: [],
    models: options.models ?? defaultModels(),
    contextLimit: options.contextLimit,
    reply: (...replies) => void queue.push(...replies),
    onChat: (chat) => void Object.assign(handlers, { chat }),
    onStructured: (structured) => void Object.assign(handlers, { structured }),
    onOther: (other) => void Object.assign(handlers, { other }),
    onModels: (models) => void Object.assign(handlers, { models }),
    async close() {
      if (!server.listening) return;
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
  return fake;
}
