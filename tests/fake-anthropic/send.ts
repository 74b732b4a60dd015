import type { ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { newId } from './compose';
import type { ApiFailure } from './errors';
import { eventsOf, type Message, type StreamEvent } from './events';
import type { Script } from './reply';

const EVENT_STREAM = { 'content-type': 'text/event-stream; charset=utf-8', 'cache-control': 'no-cache' };

export function sendJson(response: ServerResponse, status: number, body: object, headers = {}): void {
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
}

export function sendError(response: ServerResponse, failure: ApiFailure): void {
  const { status, type, message, errorCode, headers } = failure;
  const error = { type, message, ...(errorCode && { details: { error_code: errorCode } }) };
  const request_id = newId('req');
  sendJson(response, status, { type: 'error', error, request_id }, { 'request-id': request_id, ...headers });
}

export function sendRecording(response: ServerResponse, recording: string): void {
  response.writeHead(200, EVENT_STREAM).end(`${recording.trimEnd()}\n\n`);
}

export async function sendWhole(response: ServerResponse, message: Message, script: Script): Promise<void> {
  await script.hold;
  if (script.cut) response.destroy();
  else if (!script.streamError) sendJson(response, 200, message);
  else {
    const status = script.streamError.type === 'overloaded_error' ? 529 : 500;
    sendError(response, { status, ...script.streamError });
  }
}

export async function sendStream(response: ServerResponse, message: Message, script: Script): Promise<void> {
  const write = (event: StreamEvent) =>
    response.write(`event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`);
  const isText = (event: StreamEvent) => event.delta?.type === 'text_delta';
  const events = eventsOf(message, script.chunks);
  const afterText = Math.max(1, events.findLastIndex(isText) + 1);
  response.writeHead(200, EVENT_STREAM);
  for (const event of events.slice(0, afterText)) {
    if (script.chunkDelayMs && isText(event)) await sleep(script.chunkDelayMs);
    if (isText(event)) await script.beforeChunk?.();
    if (response.destroyed) return;
    write(event);
  }
  await script.hold;
  if (script.cut) return void response.socket?.end();
  if (script.streamError) write({ type: 'error', error: script.streamError });
  else events.slice(afterText).forEach(write);
  response.end();
}
