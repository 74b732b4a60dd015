import type { IncomingMessage, ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { errors, Refused, refuse } from './errors';
import { BROWSER_HEADER } from './rules/headers';

// Half of an emoji or the like, left by cutting a string. The API's JSON parser refuses it.
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Sets the CORS headers, and answers a preflight. Returns whether the request was one. */
export function handleCors(request: IncomingMessage, response: ServerResponse): boolean {
  const asked = request.headers['access-control-request-headers'] ?? '';
  const isPreflight = request.method === 'OPTIONS';
  if (isPreflight && !asked.toLowerCase().includes(BROWSER_HEADER)) refuse('Disallowed CORS origin');
  response.setHeader('access-control-allow-origin', '*');
  response.setHeader('access-control-expose-headers', '*');
  if (isPreflight) {
    response.writeHead(200, {
      'access-control-allow-headers': asked,
      'access-control-allow-methods': 'GET, POST',
    });
    response.end();
  }
  return isPreflight;
}

export async function readJson(request: IncomingMessage, maxBytes: number): Promise<unknown> {
  const bytes = await buffer(request);
  if (bytes.length > maxBytes) throw new Refused(errors.tooLarge().error);
  if (bytes.length === 0) return undefined;
  try {
    return JSON.parse(bytes.toString(), (_key, value) => {
      if (typeof value === 'string' && LONE_SURROGATE.test(value))
        throw new Error('lone surrogate in string');
      return value;
    });
  } catch (error) {
    refuse(`The request body is not valid JSON: ${error}`);
  }
}
