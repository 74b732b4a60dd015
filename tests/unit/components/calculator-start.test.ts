import { expect, test } from 'vitest';
import { outcomeOf } from '@/components/money/calculators/draft';
import { readOwnDebts, startOf } from '@/components/money/calculators/start';
import { saveDebt } from '@/lib/debts/terms';
import { CALCULATORS } from '@/lib/finance/calculators/reports';
import { localDate } from '@/lib/finance/dates';
import { BY_USER } from '@/lib/store/records/activity';
import { dollarDatabase } from '../../support/money';

test.each(['USD', 'JPY', 'KWD'])('every calculator opens with an answer in %s', (home) => {
  for (const calculator of CALCULATORS) {
    const outcome = outcomeOf(calculator, startOf(calculator, home, []).draft, calculator.currency ?? home);
    expect(outcome, calculator.id).toHaveProperty('calculation');
  }
});

test('debt payoff starts from the user’s debts in their own currency', async () => {
  const db = await dollarDatabase();
  for (const currency of ['USD', 'EUR']) {
    const account = { name: `Car in ${currency}`, kind: 'loan', currency };
    const terms = { annualRate: '7.4', payment: 41_200, borrowed: null, paidInFull: false };
    await saveDebt(db, BY_USER, { account, value: { amount: 1_268_277, date: localDate() } }, terms);
  }
  const payoff = CALCULATORS.find(({ id }) => id === 'debt_payoff');
  const { draft } = startOf(payoff, 'USD', await readOwnDebts(db, 'USD'));
  expect(draft.debts.map(({ values }) => values)).toEqual([
    { name: 'Car in USD', balance: '12682.77', annualRate: '7.4', payment: '412.00' },
  ]);
});
