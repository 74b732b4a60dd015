import type { UsageRecord } from './usage';

/** One request that left this computer. Its headers, and so the key, are never part of it. */
export interface RequestRecord {
  id: string;
  at: number;
  purpose: UsageRecord['purpose'] | 'models' | 'market';
  chatId?: string;
  messageId?: string;
  host: string;
  /** The method, path and query. Null once erased. */
  line: string | null;
  /** A Blob, so that listing the log loads no body. */
  body: Blob | null;
  /** The response's status. Null until it comes, and 0 when none did. */
  status: number | null;
}
