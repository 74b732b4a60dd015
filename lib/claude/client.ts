import Anthropic from '@anthropic-ai/sdk';
import { loggedFetch, type Reason } from '../requests/logged-fetch';
import { ANTHROPIC_ADDRESS, type Connection, readConnection } from '../settings/connection';
import type { Database } from '../store/database';
import { type CallPurpose, recordUsage } from '../usage/spending';
import { ClaudeError } from './errors';
import { fillingUsage } from './gateway';
import type { ApiMessage } from './types';

/** A connection to the API, and the database that its calls are booked to. */
export interface Claude {
  db: Database;
  /** The SDK, for requests that the log lists under this reason. */
  sdkFor: (reason: Reason) => Anthropic;
}

export function claudeFor(db: Database, { apiKey, address, workspaceId }: Connection): Claude {
  const isGateway = address !== ANTHROPIC_ADDRESS;
  const adapted = isGateway ? fillingUsage : (send: typeof fetch): typeof fetch => send;
  const sdkFor = (reason: Reason): Anthropic =>
    new Anthropic({
      fetch: adapted(loggedFetch(db, reason, apiKey)),
      apiKey,
      baseURL: address,
      // The SDK's own retries are invisible, and sleep as long as the server asks.
      maxRetries: 0,
      // Adds the header without which the API refuses a call from a browser.
      dangerouslyAllowBrowser: true,
      logLevel: 'off',
      defaultHeaders: workspaceId ? { 'anthropic-workspace-id': workspaceId } : undefined,
    });
  return { db, sdkFor };
}

export async function openClaude(db: Database): Promise<Claude> {
  const connection = await readConnection();
  if (!connection.apiKey) throw new ClaudeError({ kind: 'no-key' });
  return claudeFor(db, connection);
}

export function bookUsage(
  db: Database,
  call: CallPurpose,
  model: string,
  reported: ApiMessage['usage'] | null | undefined,
): Promise<void> {
  const usage: Partial<ApiMessage['usage']> = reported ?? {};
  return recordUsage(
    db,
    { ...call, model, usOnly: usage.inference_geo === 'us' },
    {
      input: usage.input_tokens ?? 0,
      cacheWrite: usage.cache_creation_input_tokens ?? 0,
      cacheRead: usage.cache_read_input_tokens ?? 0,
      output: usage.output_tokens ?? 0,
      searches: usage.server_tool_use?.web_search_requests ?? 0,
    },
  );
}
