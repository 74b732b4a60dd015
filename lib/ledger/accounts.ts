import { localDate } from '../finance/dates';
import type { Database } from '../store/database';
import { InputError } from '../store/input-error';
import {
  type Account,
  type AccountKind,
  accountKindSchema,
  type Balance,
  type Holdings,
} from '../store/records/account';
import type { Activity, Origin } from '../store/records/activity';
import { newRecord } from '../store/records/common';
import { isAccountUsed, withdrawAccount } from '../store/withdraw';
import { write } from '../store/write';

export const ACCOUNT_KINDS: Record<AccountKind, string> = {
  checking: 'Checking',
  savings: 'Savings',
  cash: 'Cash',
  card: 'Credit card',
  loan: 'Loan',
  investment: 'Investments',
  asset: 'Property or other asset',
};

export type AccountInput = Pick<Account, 'name' | 'kind' | 'currency'>;
type DatedAmount = Pick<Balance, 'date' | 'amount'>;

export function isDebt(kind: AccountKind): boolean {
  return kind === 'card' || kind === 'loan';
}

export async function listAccounts(db: Database): Promise<Account[]> {
  const place = ({ kind }: Account): number => accountKindSchema.options.indexOf(kind);
  return (await db.accounts.toArray()).sort((a, b) => place(a) - place(b) || a.name.localeCompare(b.name));
}

export async function requireAccount(db: Database, id: string): Promise<Account> {
  const account = await db.accounts.get(id);
  if (!account) throw new InputError('That account has been deleted.');
  return account;
}

export function newAccount(input: AccountInput): Account {
  return { ...newRecord(), ending: null, closed: false, fromImport: false, ...input };
}

export async function addAccount(
  db: Database,
  origin: Origin,
  input: AccountInput,
  balance?: DatedAmount,
): Promise<Account> {
  const account = newAccount(input);
  await write(db, origin, 'Added an account', async (change) => {
    change.subject = account.name;
    await change.add('accounts', account);
    if (balance)
      await change.add('balances', { ...newRecord(), ...balance, accountId: account.id, source: 'user' });
  });
  return account;
}

export function updateAccount(
  db: Database,
  origin: Origin,
  id: string,
  patch: Partial<AccountInput & Pick<Account, 'closed'>>,
): Promise<Activity | null> {
  return write(db, origin, 'Edited an account', async (change) => {
    const account = await requireAccount(db, id);
    if (patch.currency && patch.currency !== account.currency && (await isAccountUsed(db, id)))
      throw new InputError('An account that holds amounts keeps its currency. Add another account instead.');
    change.subject = patch.name ?? account.name;
    const closedOn = (patch.closed ?? account.closed) ? (account.closedOn ?? localDate()) : undefined;
    await change.update('accounts', id, { ...patch, closedOn });
  });
}

export function deleteAccount(db: Database, origin: Origin, id: string): Promise<Activity | null> {
  return write(db, origin, 'Deleted an account', async (change) => {
    change.subject = (await requireAccount(db, id)).name;
    await withdrawAccount(db, change, id);
  });
}

/** States the balance at the end of a day. Money owed is negative. */
export function setBalance(
  db: Database,
  origin: Origin,
  accountId: string,
  balance: DatedAmount,
  source: Balance['source'] = 'user',
): Promise<Activity | null> {
  return write(db, origin, 'Updated a balance', async (change) => {
    const { name } = await requireAccount(db, accountId);
    const others = await db.balances.where({ accountId }).toArray();
    // Of two balances for one day the later wins, even within a millisecond.
    const createdAt = Math.max(Date.now(), ...others.map((other) => other.createdAt + 1));
    change.subject = name;
    await change.add('balances', { ...newRecord(), ...balance, createdAt, accountId, source });
  });
}

export function deleteBalance(db: Database, origin: Origin, id: string): Promise<Activity | null> {
  return write(db, origin, 'Deleted a balance', (change) => change.remove('balances', id));
}

/** Replaces the account's holdings from that day on. */
export function setHoldings(
  db: Database,
  origin: Origin,
  holdings: Pick<Holdings, 'accountId' | 'date' | 'positions'>,
): Promise<Activity | null> {
  return write(db, origin, 'Updated holdings', async (change) => {
    const { accountId } = holdings;
    change.subject = (await requireAccount(db, accountId)).name;
    const others = await db.holdings.where({ accountId }).toArray();
    const createdAt = Math.max(Date.now(), ...others.map((other) => other.createdAt + 1));
    await change.add('holdings', { ...newRecord(), ...holdings, createdAt });
  });
}
