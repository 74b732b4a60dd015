import { addAccount, listAccounts } from '@/lib/ledger/accounts';
import { importStatement } from '@/lib/ledger/import/commit';
import { statementOf } from '@/lib/ledger/statement-of';
import { updateSettings } from '@/lib/settings/settings';
import { BY_USER } from '@/lib/store/records/activity';
import { emptyDatabase } from './household';

export async function dollarDatabase() {
  const db = emptyDatabase();
  await updateSettings(db, { currency: 'USD' });
  return db;
}

/** An account with a balance that the user typed, in major units. */
export function typedAccount(db, name, kind, amount, date, currency = 'USD') {
  return addAccount(db, BY_USER, { name, kind, currency }, { date, amount: Math.round(amount * 100) });
}

/** Imports rows of `[date, amount, description]` for a period, and returns the account. */
export async function imported(db, [from, to], rows, { closing = null, hash, ...account } = {}) {
  const statement = statementOf({
    number: '1111',
    currency: 'USD',
    period: { from, to },
    closing: closing === null ? null : { date: to, amount: closing.toFixed(2) },
    transactions: rows.map(([date, amount, description]) => ({
      date,
      amount: amount.toFixed(2),
      description,
    })),
    ...account,
  });
  const { accountIds } = await importStatement(db, statement, { name: `${from}.csv`, hash });
  return (await listAccounts(db)).find(({ id }) => id === accountIds[0]);
}

/** A row in each of the months of 2025 that an amount is given for, from January. */
export function eachMonth(day, description, amounts) {
  const pad = (number) => String(number).padStart(2, '0');
  return amounts.flatMap((amount, at) =>
    amount === null ? [] : [[`2025-${pad(at + 1)}-${pad(day)}`, amount, description]],
  );
}
