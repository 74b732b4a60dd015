import { Dexie, type Table } from 'dexie';
import { packBlocks } from './packed-blocks';
import type { Account, Balance, Holdings } from './records/account';
import type { Activity } from './records/activity';
import type { Budget } from './records/budget';
import type { CacheEntry } from './records/cache';
import type { CategoryRecord, Rule } from './records/category';
import type { Chat, Draft, Proposal } from './records/chat';
import type { DebtTerms, PayoffPlan } from './records/debt';
import type { DocumentRecord, InboxItem } from './records/document';
import type { Finding, GoalItem, GoalMeta, GoalScan, GoalValue } from './records/goal';
import type { ImportRecord, Layout } from './records/import';
import type { Security, Target } from './records/investment';
import type { Job } from './records/job';
import type { MemoryRecord } from './records/memory';
import type { LiveText, Message } from './records/message';
import type { Price, Rate } from './records/rate';
import type { RecurringRecord } from './records/recurring';
import type { RequestRecord } from './records/request';
import type { RestorePoint } from './records/restore-point';
import type { Review, ReviewDiff, Transcript } from './records/review';
import type { Alert, SignalAnswer, SignalCheck, SignalRecord } from './records/signal';
import type { Block } from './records/transaction';
import type { UsageRecord } from './records/usage';
import { reviseOnWrites } from './revisions';
import { MIGRATIONS, type Migration } from './schema';

export interface Database extends Dexie {
  chats: Table<Chat, string>;
  memories: Table<MemoryRecord, string>;
  documents: Table<DocumentRecord, string>;
  goals: Table<GoalMeta, string>;
  goalValues: Table<GoalValue, string>;
  goalItems: Table<GoalItem, string>;
  findings: Table<Finding, string>;
  goalScans: Table<GoalScan, string>;
  signals: Table<SignalRecord, string>;
  signalChecks: Table<SignalCheck, string>;
  signalAnswers: Table<SignalAnswer, string>;
  alerts: Table<Alert, string>;
  messages: Table<Message, string>;
  liveText: Table<LiveText, string>;
  drafts: Table<Draft, string>;
  inbox: Table<InboxItem, string>;
  proposals: Table<Proposal, string>;
  activity: Table<Activity, string>;
  jobs: Table<Job, string>;
  usage: Table<UsageRecord, string>;
  requests: Table<RequestRecord, string>;
  accounts: Table<Account, string>;
  balances: Table<Balance, string>;
  holdings: Table<Holdings, string>;
  blocks: Table<Block, string>;
  imports: Table<ImportRecord, string>;
  layouts: Table<Layout, string>;
  categories: Table<CategoryRecord, string>;
  rules: Table<Rule, string>;
  budgets: Table<Budget, string>;
  recurring: Table<RecurringRecord, string>;
  debts: Table<DebtTerms, string>;
  payoffPlans: Table<PayoffPlan, string>;
  securities: Table<Security, string>;
  targets: Table<Target, string>;
  prices: Table<Price, string>;
  rates: Table<Rate, string>;
  reviews: Table<Review, string>;
  transcripts: Table<Transcript, string>;
  reviewDiffs: Table<ReviewDiff, string>;
  restorePoints: Table<RestorePoint, string>;
  settings: Table<{ id: string; value: unknown }, string>;
  cache: Table<CacheEntry, string>;
}

class NewerDatabaseError extends Error {
  constructor() {
    super('Your data was saved by a newer NeoCash. Update the extension to open it. Nothing was changed.');
    this.name = 'NewerDatabaseError';
  }
}

/** Dexie numbers IndexedDB's versions ten to one of its own. */
const NATIVE_VERSIONS = 10;

function refuseCreation(request: IDBOpenDBRequest): void {
  request.addEventListener('upgradeneeded', (event) => {
    if (event.oldVersion > 0) return;
    event.stopImmediatePropagation();
    request.transaction?.abort();
  });
}

function connect(name: string, migrations: Migration[], mayCreate: boolean): Database {
  const refuseNewer = (nativeVersion = 0): void => {
    if (Math.floor(nativeVersion / NATIVE_VERSIONS) > migrations.length) throw new NewerDatabaseError();
  };
  // Dexie opens a newer database, and even upgrades it to put back tables that it misses there.
  const guarded = {
    open: (database: string, version?: number): IDBOpenDBRequest => {
      refuseNewer(version);
      const request = indexedDB.open(database, version);
      if (!mayCreate) refuseCreation(request);
      return request;
    },
    deleteDatabase: (database: string): IDBOpenDBRequest => indexedDB.deleteDatabase(database),
    databases: (): Promise<IDBDatabaseInfo[]> => indexedDB.databases(),
  };
  const db = new Dexie(name, { indexedDB: guarded, IDBKeyRange }) as Database;
  migrations.forEach(({ stores, upgrade }, index) => {
    const version = db.version(index + 1).stores(stores);
    if (upgrade) version.upgrade(upgrade);
  });
  db.use(reviseOnWrites);
  db.use(packBlocks);
  db.on('ready', () => refuseNewer(db.backendDB().version), true);
  return db;
}

export function openDatabase(name = 'neocash', migrations: Migration[] = MIGRATIONS): Database {
  return connect(name, migrations, true);
}

/** For a database that another thread may delete. Dexie would answer a late query by making it anew. */
export function openExisting(name: string): Database {
  return connect(name, MIGRATIONS, false);
}

/** Runs `body` as one transaction, or as part of the one that is already open. It may await only Dexie. */
export function atomically<T>(db: Database, body: () => Promise<T>): Promise<T> {
  // Dexie follows the transaction across awaits only when its scope is itself an async function.
  return db.transaction('rw', db.tables, async () => await body());
}

/** As `atomically`, for reads that must agree with each other. It waits for no other reader. */
export function consistently<T>(db: Database, body: () => Promise<T>): Promise<T> {
  return db.transaction('r', db.tables, async () => await body());
}
