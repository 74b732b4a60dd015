/** Work that the service worker owes. The row lives until the work has ended. */
export interface Job {
  id: string;
  kind: 'reply' | 'after-turn' | 'goal-setup' | 'goal-scan' | 'review';
  createdAt: number;
  /** The reply that it writes or follows. Empty for work on something else. */
  messageId: string;
  goalId?: string;
  reviewId?: string;
  /** Above one, an earlier worker was stopped part-way. */
  starts: number;
  /** The user agreed to go past the monthly limit for this job. */
  overLimit?: boolean;
}

export function newJob(kind: Job['kind'], messageId: string): Job {
  return { id: crypto.randomUUID(), kind, messageId, createdAt: Date.now(), starts: 0 };
}
