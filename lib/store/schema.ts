import type { Transaction } from 'dexie';

export interface Migration {
  /** Dexie's index lists for the tables that this version adds or changes. */
  stores: Record<string, string | null>;
  upgrade?: (transaction: Transaction) => Promise<void>;
}

/** Version n is entry n. Once released, an entry never changes: add another. */
export const MIGRATIONS: Migration[] = [
  {
    stores: {
      chats: 'id, createdAt, updatedAt, *documentIds',
      memories: 'id, type, category, conversationId, updatedAt',
      documents: 'id, type, conversationId, createdAt, &hash',
      goals: 'id, status, category, createdAt',
      goalValues: 'id, goalId',
      goalItems: 'id, goalId',
      findings: 'id, goalId',
      goalScans: 'id',
      signals: 'id, type, active, createdAt',
      signalChecks: 'id, *refs',
      signalAnswers: 'id',
      alerts: 'id, signalId, state, *refs',
      messages: 'id, chatId, &[chatId+seq], *refs',
      liveText: 'id',
      drafts: 'id',
      inbox: 'id, createdAt, documentId',
      proposals: 'id, chatId, messageId, *refs',
      activity: 'id, at, messageId, purgeAt, *refs',
      jobs: 'id, messageId',
      usage: 'id, month, reviewId, signalId, chatId, messageId',
      requests: 'id, at',
      accounts: 'id',
      balances: 'id, accountId, importId',
      holdings: 'id, accountId, importId',
      blocks: 'id, accountId, *movedIds',
      imports: 'id, createdAt, hash',
      layouts: 'id, fingerprint',
      categories: 'id',
      rules: 'id',
      budgets: 'id',
      recurring: 'id, accountId',
      debts: 'id',
      payoffPlans: 'id',
      securities: 'id',
      targets: 'id',
      prices: 'id',
      rates: 'id',
      reviews: 'id, createdAt, *chatIds',
      transcripts: 'id, reviewId, *refs',
      reviewDiffs: 'id, reviewId, *refs, *made',
      restorePoints: 'id, createdAt',
      settings: 'id',
      cache: 'id, expiresAt',
    },
  },
];
