/**
 * What backup, restore and merge do with each table. A new table is a type error here until it has its line:
 * `{ schema }` is enough for one whose rows have ids of their own. Add it to docs/data.md too.
 */
import type * as z from 'zod';
import { accountSchema, balanceSchema, holdingsSchema } from '../store/records/account';
import { budgetSchema } from '../store/records/budget';
import { categorySchema, ruleSchema } from '../store/records/category';
import { chatSchema, draftSchema, proposalSchema } from '../store/records/chat';
import { debtTermsSchema, payoffPlanSchema } from '../store/records/debt';
import { documentSchema, inboxItemSchema } from '../store/records/document';
import { findingSchema, goalItemSchema, goalSchema, goalValueSchema } from '../store/records/goal';
import { importSchema } from '../store/records/import';
import { securitySchema, targetSchema } from '../store/records/investment';
import { memorySchema } from '../store/records/memory';
import { messageSchema } from '../store/records/message';
import { priceSchema, rateSchema } from '../store/records/rate';
import { recurringSchema } from '../store/records/recurring';
import { reviewDiffSchema, reviewSchema, transcriptSchema } from '../store/records/review';
import { signalSchema } from '../store/records/signal';
import type { Row, RowOf, TableName } from './contents';
import {
  activitySchema,
  alertSchema,
  blockSchema,
  goalScanSchema,
  layoutSchema,
  settingSchema,
  signalAnswerSchema,
  signalCheckSchema,
  usageSchema,
} from './schemas';

export interface Rule<R = Row> {
  schema: z.ZodType;
  /** Rows that belong to this browser. They are in no backup, and a restore leaves them alone. */
  isLocal?: (row: R) => boolean;
  /** Two rows that each side made by itself are one when this is equal. Null never is. */
  twinKey?: (row: R) => unknown[] | null;
  /** Lists in a row that merge item by item, with the field that names an item. */
  lists?: { [F in keyof R]?: string };
  /** Of two versions of a row, the one to keep. Otherwise each field takes its later change. */
  pick?: (ours: R, theirs: R) => R;
  /** Where no log tells which side changed a field, ours stays although their row is newer. */
  oursFirst?: true;
  /** Merged by code of its own, in merge/. */
  mergedApart?: true;
}

const plain = (text: string): string => text.trim().toLowerCase();

/** A table comes after those that its `twinKey` names. A string is the reason to leave one out. */
const RULES: { [T in TableName]: Rule<RowOf<T>> | string } = {
  settings: {
    schema: settingSchema,
    isLocal: ({ id }) => ['location', 'backup', 'sample'].includes(id),
    pick: (ours) => ours,
  },
  documents: { schema: documentSchema, twinKey: ({ hash }) => [hash], oursFirst: true },
  inbox: {
    schema: inboxItemSchema,
    twinKey: ({ reading }) => (reading.state === 'ready' ? [reading.hash] : null),
    pick: (ours) => ours,
  },
  chats: { schema: chatSchema, mergedApart: true },
  messages: { schema: messageSchema, mergedApart: true },
  drafts: {
    schema: draftSchema,
    pick: (ours, { text }) =>
      ours.text.includes(text) ? ours : { ...ours, text: `${ours.text}\n${text}`.trim() },
  },
  proposals: { schema: proposalSchema, pick: (ours, theirs) => (ours.state === 'pending' ? theirs : ours) },
  memories: { schema: memorySchema, twinKey: ({ content }) => [plain(content)] },

  categories: { schema: categorySchema, twinKey: ({ name, kind }) => [plain(name), kind] },
  rules: { schema: ruleSchema, twinKey: ({ match, pattern }) => [match, plain(pattern)] },
  // Its twins are found first of all, in merge/accounts.ts.
  accounts: { schema: accountSchema, oursFirst: true },
  imports: {
    schema: importSchema,
    twinKey: ({ hash, parts }) => (hash ? [hash, parts.map(({ accountId }) => accountId)] : null),
    lists: { parts: 'accountId' },
  },
  layouts: { schema: layoutSchema, pick: (ours, theirs) => (theirs.usedAt > ours.usedAt ? theirs : ours) },
  balances: {
    schema: balanceSchema,
    twinKey: ({ accountId, date, amount, source, importId }) => [accountId, date, amount, source, importId],
  },
  holdings: {
    schema: holdingsSchema,
    twinKey: ({ accountId, date, positions, importId }) => [accountId, date, positions, importId],
  },
  blocks: { schema: blockSchema, mergedApart: true },

  budgets: { schema: budgetSchema, lists: { limits: 'categoryId' } },
  recurring: {
    schema: recurringSchema,
    twinKey: ({ accountId, payee, amount, schedule }) => [accountId, plain(payee), amount, schedule.cadence],
  },
  debts: { schema: debtTermsSchema },
  payoffPlans: { schema: payoffPlanSchema },
  securities: { schema: securitySchema },
  targets: { schema: targetSchema },
  prices: { schema: priceSchema },
  rates: { schema: rateSchema },

  goals: { schema: goalSchema, lists: { milestones: 'id', dashboardSchema: 'id' } },
  goalValues: { schema: goalValueSchema },
  goalItems: { schema: goalItemSchema },
  findings: { schema: findingSchema, pick: (ours) => ours },
  goalScans: {
    schema: goalScanSchema,
    pick: (ours, theirs) => ({
      ...ours,
      readChatIds: [...new Set([...ours.readChatIds, ...theirs.readChatIds])],
    }),
  },
  signals: { schema: signalSchema, twinKey: ({ configuration }) => [configuration], oursFirst: true },
  signalChecks: { schema: signalCheckSchema, pick: (ours, theirs) => (theirs.at > ours.at ? theirs : ours) },
  signalAnswers: {
    schema: signalAnswerSchema,
    pick: (ours, theirs) => (theirs.askedAt > ours.askedAt ? theirs : ours),
  },
  alerts: {
    schema: alertSchema,
    twinKey: ({ signalId, key, state }) => (state === 'cleared' ? null : [signalId, key]),
    pick: (ours) => ours,
  },

  reviews: {
    schema: reviewSchema,
    // One that is running here is the service worker's to write.
    pick: (ours, theirs) => (ours.endedAt !== null && (theirs.endedAt ?? 0) > ours.endedAt ? theirs : ours),
  },
  transcripts: {
    schema: transcriptSchema,
    pick: (ours, theirs) => (ours.report === null && theirs.report !== null ? theirs : ours),
  },
  reviewDiffs: {
    schema: reviewDiffSchema,
    pick: (ours, theirs) => (!ours.activityId && (theirs.activityId || theirs.dismissed) ? theirs : ours),
  },

  activity: { schema: activitySchema, pick: (ours) => ours },
  usage: { schema: usageSchema, pick: (ours) => ours },

  jobs: 'A restore must start no paid work.',
  liveText: 'The words that have arrived are saved in their reply.',
  requests: 'It is a log of this browser, and short-lived on purpose.',
  restorePoints: 'Each is a backup in itself, and must outlast the next restore.',
  cache: 'It can be fetched again.',
};

export const TABLE_NAMES = Object.keys(RULES) as TableName[];

/** The tables that a backup holds. */
export const BACKED_UP = new Map(
  Object.entries(RULES).filter(([, rule]) => typeof rule !== 'string') as Array<[string, Rule]>,
);
