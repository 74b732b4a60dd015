export interface CacheEntry {
  id: string;
  value: unknown;
  fetchedAt: number;
  expiresAt: number;
  /** The fetches that have failed since the last good one. */
  failure?: { message: string; count: number; retryAt: number; unreachable: boolean };
}
