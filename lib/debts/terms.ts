import type { Currency } from '../finance/money';
import { isDebt } from '../ledger/accounts';
import { type ValuedAccount, valueAccount } from '../net-worth/entries';
import type { Database } from '../store/database';
import { InputError } from '../store/input-error';
import type { Activity, Origin } from '../store/records/activity';
import type { DebtTerms, PayoffPlan } from '../store/records/debt';
import { write } from '../store/write';

export type TermsInput = Pick<DebtTerms, 'annualRate' | 'payment' | 'borrowed' | 'paidInFull' | 'guessed'>;

/** The account, its balance and its terms are one change, with one Undo. */
export function saveDebt(
  db: Database,
  origin: Origin,
  entry: ValuedAccount,
  terms?: TermsInput,
): Promise<Activity | null> {
  return write(db, origin, 'id' in entry.account ? 'Edited a debt' : 'Added a debt', async (change) => {
    const { id, kind } = await valueAccount(db, change, entry);
    if (!isDebt(kind)) throw new InputError('Only a card or a loan has a rate and a payment.');
    if (terms?.paidInFull && kind !== 'card')
      throw new InputError('Only a card can be paid in full each month.');
    if (terms) await change.put('debts', id, { ...terms, guessed: terms.guessed });
  });
}

export function setPayoffPlan(
  db: Database,
  origin: Origin,
  currency: Currency,
  { strategy, extra, guessed }: Pick<PayoffPlan, 'strategy' | 'extra' | 'guessed'>,
): Promise<Activity | null> {
  return write(db, origin, 'Chose a payoff plan', (change) =>
    change.put('payoffPlans', currency, { strategy, extra, guessed }),
  );
}
