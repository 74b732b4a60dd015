export interface TokenCounts {
  input: number;
  cacheWrite: number;
  cacheRead: number;
  output: number;
  searches: number;
}

/** One paid call. It holds no content, and outlives its chat so that the month's total stays true. */
export interface UsageRecord extends TokenCounts {
  id: string;
  at: number;
  /** `YYYY-MM` on the user's clock. */
  month: string;
  purpose:
    | 'reply'
    | 'routing'
    | 'after-turn'
    | 'summary'
    | 'review'
    | 'signal'
    | 'import'
    | 'categories'
    | 'key-check'
    | 'goal';
  model: string;
  /** Millionths of a US dollar: a small call costs far less than a cent. */
  microDollars: number;
  reviewId?: string;
  chatId?: string;
  messageId?: string;
  signalId?: string;
}
