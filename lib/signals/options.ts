import { listAccounts } from '../ledger/accounts';
import { COUNTRIES, currencyOfCountry } from '../settings/locale';
import { readSettings } from '../settings/settings';
import type { Database } from '../store/database';
import type { Account } from '../store/records/account';
import { type Field, type Option, storedChoice } from './fields';
import { NothingToWatch } from './kind';

const isSpendable = ({ kind }: Account): boolean => ['checking', 'savings', 'cash'].includes(kind);

export async function accountOptions(
  db: Database,
  fits: (account: Account) => boolean = () => true,
): Promise<Option[]> {
  return (await listAccounts(db))
    .filter((account) => !account.closed && fits(account))
    .map(({ id, name, currency }) => ({ value: id, label: name, currency }));
}

export const cashAccountField: Field<string> = storedChoice(
  'Account',
  (db) => accountOptions(db, isSpendable),
  {
    whenEmpty: 'Add a bank account or import a statement first.',
    takes: 'name',
  },
);

export async function watchedAccount(db: Database, id: string): Promise<Account> {
  const account = await db.accounts.get(id);
  if (account && !account.closed) return account;
  throw new NothingToWatch(
    `Its account has been ${account ? 'closed' : 'deleted'}. Choose another, or delete the signal.`,
  );
}

const CURRENCIES = [...new Set(COUNTRIES.map(currencyOfCountry))].sort();

/** The user's own currency comes first, or last for the foreign side of a rate. */
export function currencyField(label: string, side: 'own' | 'foreign'): Field<string> {
  const options = async (db: Database): Promise<Option[]> => {
    const { currency: own } = await readSettings(db);
    const held = (await db.accounts.toArray()).map(({ currency }) => currency);
    const others = [...held, 'USD', 'EUR', 'GBP', ...CURRENCIES].filter((code) => code !== own);
    const codes = new Set(side === 'own' ? [own, ...others] : [...others, own]);
    return [...codes].map((code) => ({ value: code, label: code }));
  };
  return storedChoice(label, options, { takes: 'currency code' });
}
