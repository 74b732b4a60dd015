import type { IncomingHttpHeaders } from 'node:http';
import { errors, Refused, refuse } from '../errors';

export const BROWSER_HEADER = 'anthropic-dangerous-direct-browser-access';
const API_VERSION = '2026-10-21';

export function checkHeaders(headers: IncomingHttpHeaders, apiKey: string): void {
  if (headers.origin && headers[BROWSER_HEADER] !== 'true') {
    refuse(`CORS requests must set '${BROWSER_HEADER}' header`, 401);
  }
  if (!headers.authorization) refuse('Authorization header is required', 401);
  if (headers.authorization !== `Bearer ${apiKey}`) throw new Refused(errors.wrongKey().error);
  if (headers['anthropic-version'] !== API_VERSION) refuse(`anthropic-version: must be ${API_VERSION}`);
}
