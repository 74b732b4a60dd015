import type { Line } from '../calculation';
import { type Payoff, payOffDebts } from '../debt-payoff';
import { type Calculator, duration, type Given, line, text, timeline } from './calculator';

function outcome(given: Given, name: string, plan: Payoff): Line[] {
  if (!plan.ends) return [line(`${name}: debt-free`, text('Never'))];
  return [
    line(`${name}: debt-free in`, duration(plan.months)),
    line(`${name}: interest`, given.money(plan.totalInterest)),
  ];
}

function saved(given: Given, label: string, better: Payoff, worse: Payoff): Line[] {
  const amount = better.ends && worse.ends ? worse.totalInterest - better.totalInterest : 0;
  return amount > 0 ? [line(label, given.money(amount))] : [];
}

export const debts: Calculator = {
  id: 'debt_payoff',
  title: 'Debt payoff',
  about: 'Avalanche beside snowball, with an extra payment.',
  fields: { extra: { label: 'Extra monthly', kind: 'money', fallback: '0' } },
  debtFields: {
    name: { label: 'Name', kind: 'text', optional: true },
    balance: { label: 'Balance', kind: 'money' },
    annualRate: { label: 'Interest rate', kind: 'percent' },
    payment: { label: 'Monthly payment', kind: 'money' },
  },
  report(given) {
    const owed = given.debts.map((debt) => ({
      name: debt.text('name'),
      balance: debt.minor('balance'),
      annualRate: debt.text('annualRate'),
      payment: debt.minor('payment'),
    }));
    const extra = given.minor('extra');
    const avalanche = payOffDebts(owed, 'avalanche', extra);
    const snowball = payOffDebts(owed, 'snowball', extra);
    const minimums = payOffDebts(owed, 'minimums');
    const plans = Object.entries({ Avalanche: avalanche, Snowball: snowball });
    const ending = plans.flatMap(([name, plan]) => (plan.ends ? { name, ...plan } : []));
    const { axis, stops, labels } = timeline(Math.max(0, ...ending.map(({ months }) => months)), 120);
    const growing = minimums.ends ? '' : minimums.growing.join(', ');
    return {
      results: [
        ...plans.flatMap(([name, plan]) => outcome(given, name, plan)),
        ...outcome(given, 'Minimums', minimums),
        ...saved(given, 'Avalanche saves on snowball', avalanche, snowball),
        ...saved(given, 'Avalanche saves on minimums', avalanche, minimums),
      ],
      ...(growing && {
        warning: `By itself, this never ends, as the payment does not exceed the interest: ${growing}.`,
      }),
      ...(ending.length > 0 && {
        table: {
          title: 'When each is paid off',
          columns: ['Debt', ...ending.map(({ name }) => name)],
          rows: owed.map(({ name }, index) => [
            text(name),
            ...ending.map((plan) => given.dateIn(plan.debts[index]?.months ?? 0)),
          ]),
        },
        chart: {
          title: 'Owed over time',
          axis,
          labels,
          series: ending.map(({ name, balances }) => ({
            name,
            values: stops.map((month) => balances[month] ?? 0),
          })),
        },
      }),
      notes: [
        'Avalanche pays the highest rate first, and snowball the smallest balance. In both, a freed payment rolls into the next debt.',
        'Minimums means each debt’s own payment and no more. Rates and payments stay fixed, and nothing new is borrowed.',
      ],
    };
  },
};
