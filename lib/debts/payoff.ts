import { type Payoff, payOffDebts, type Strategy } from '../finance/calculators/debt-payoff';
import type { Currency, Minor } from '../finance/money';
import type { Database } from '../store/database';
import type { PayoffPlan } from '../store/records/debt';
import type { DebtStatus, Debts } from './debts';

export const STRATEGY_NAMES: Record<Strategy, string> = {
  avalanche: 'Avalanche',
  snowball: 'Snowball',
  minimums: 'As now',
};

/** The debts of one currency: a freed payment rolls on without being converted. */
export interface PayoffChoice extends Pick<PayoffPlan, 'strategy' | 'extra'> {
  currency: Currency;
  debts: DebtStatus[];
}

/** Each currency's debts that can be planned, with the saved strategy and extra payment. */
export async function readPayoffChoices(db: Database, { debts }: Debts): Promise<PayoffChoice[]> {
  const saved = await db.payoffPlans.toArray();
  const groups = Map.groupBy(
    debts.filter(({ outlook }) => outlook),
    ({ account }) => account.currency,
  );
  return [...groups].map(([currency, group]) => {
    const { strategy = 'avalanche', extra = 0 } = saved.find(({ id }) => id === currency) ?? {};
    return { currency, debts: group, strategy, extra };
  });
}

/** The one that is meant when no currency is named. */
export function mainChoice(choices: PayoffChoice[], usual: Currency): PayoffChoice | undefined {
  return choices.find(({ currency }) => currency === usual) ?? choices[0];
}

/** Each result lists the debts in the order given. Month n is n months from today. */
export function comparePayoffs(debts: DebtStatus[], extra: Minor): Record<Strategy, Payoff> {
  const owed = debts.flatMap(({ account, owed, terms }) =>
    owed && terms
      ? [{ name: account.name, balance: owed, annualRate: terms.annualRate, payment: terms.payment }]
      : [],
  );
  return {
    avalanche: payOffDebts(owed, 'avalanche', extra),
    snowball: payOffDebts(owed, 'snowball', extra),
    minimums: payOffDebts(owed, 'minimums'),
  };
}
