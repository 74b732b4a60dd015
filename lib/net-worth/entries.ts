import { type AccountInput, isDebt, newAccount, requireAccount } from '../ledger/accounts';
import { listBalances } from '../ledger/balances';
import type { Database } from '../store/database';
import { InputError } from '../store/input-error';
import { requireNotFuture } from '../store/past-date';
import type { Account, Balance } from '../store/records/account';
import type { Activity, Origin } from '../store/records/activity';
import { newRecord } from '../store/records/common';
import { type Change, write } from '../store/write';

/** A house, a pension or a loan that is entered by hand is an account like any other, and so counts once. */
export interface ValuedAccount {
  account: AccountInput | { id: string };
  /** What it is worth, or for a card or loan what is owed, as a positive amount. */
  value?: Pick<Balance, 'amount' | 'date' | 'guessed'>;
}

/** Finds the account, or adds it unless one of that name is open. */
export async function accountFor(
  db: Database,
  change: Change,
  given: ValuedAccount['account'],
): Promise<Account> {
  if ('id' in given) return requireAccount(db, given.id);
  const name = given.name.trim().toLowerCase();
  if ((await db.accounts.toArray()).some((other) => !other.closed && other.name.toLowerCase() === name))
    throw new InputError('An account has that name already. Update that one, so that it is counted once.');
  const account = newAccount(given);
  await change.add('accounts', account);
  return account;
}

export async function valueAccount(db: Database, change: Change, entry: ValuedAccount): Promise<Account> {
  const account = await accountFor(db, change, entry.account);
  change.subject = account.name;
  if (!entry.value) return account;
  const { amount, date, guessed } = entry.value;
  requireNotFuture(date);
  if (amount < 0 && (account.kind === 'loan' || (account.kind === 'card' && !('id' in entry.account))))
    throw new InputError('Give what is owed as a positive amount.');
  // Of two balances for one day the later wins, even within a millisecond.
  const earlier = [
    ...(await listBalances(db, account.id)),
    ...(await db.holdings.where({ accountId: account.id }).toArray()),
  ];
  const createdAt = Math.max(Date.now(), ...earlier.map((other) => other.createdAt + 1));
  await change.add('balances', {
    ...newRecord(),
    createdAt,
    accountId: account.id,
    date,
    amount: isDebt(account.kind) ? 0 - amount : amount,
    source: 'user',
    guessed,
  });
  return account;
}

export function saveValue(db: Database, origin: Origin, entry: ValuedAccount): Promise<Activity | null> {
  return write(
    db,
    origin,
    'id' in entry.account ? 'Updated a balance' : 'Added an account',
    async (change) => {
      await valueAccount(db, change, entry);
    },
  );
}
