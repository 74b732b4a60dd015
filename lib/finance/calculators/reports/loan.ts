import { sum } from '../exact';
import { amortise, type Instalment } from '../loan';
import { type Calculator, duration, type Given, line, type Report, text, timeline } from './calculator';

function overTime(given: Given, schedule: Instalment[]): Pick<Report, 'table' | 'chart'> {
  const { axis, stops, labels } = timeline(schedule.length);
  const interestBy = (month: number): number => sum(schedule.slice(0, month).map(({ interest }) => interest));
  const owedAfter = (month: number): number => schedule[month - 1]?.balance ?? given.minor('principal');
  const rows = stops.slice(1).map((month, index) => {
    const before = stops[index] ?? 0;
    const amounts = [
      interestBy(month) - interestBy(before),
      owedAfter(before) - owedAfter(month),
      owedAfter(month),
    ];
    return [text(labels[index + 1] ?? ''), ...amounts.map((amount) => given.money(amount))];
  });
  return {
    table: { title: 'Schedule', columns: [axis, 'Interest', 'Principal', 'Owed'], rows },
    chart: {
      title: 'Owed over time',
      axis,
      labels,
      series: [
        { name: 'Owed', values: stops.map(owedAfter) },
        { name: 'Interest paid', values: stops.map(interestBy) },
      ],
    },
  };
}

export const loan: Calculator = {
  id: 'loan',
  title: 'Loan',
  about: 'The payment for a term, or the term for a payment.',
  fields: {
    principal: { label: 'Amount owed', kind: 'money' },
    annualRate: { label: 'Interest rate', kind: 'percent' },
    years: { label: 'Years', kind: 'number', optional: true },
    payment: { label: 'Monthly payment', kind: 'money', hint: 'Instead of years.', optional: true },
    extra: { label: 'Extra monthly', kind: 'money', fallback: '0' },
  },
  report(given) {
    if (given.has('years') === given.has('payment'))
      throw new RangeError('Give either the years or a monthly payment.');
    const term = given.has('years') ? { months: given.months('years') } : { payment: given.minor('payment') };
    const input = { principal: given.minor('principal'), annualRate: given.text('annualRate'), ...term };
    const extra = given.minor('extra');
    const result = amortise({ ...input, extra });
    if (!result.ends) {
      const isBelow = result.payment + extra <= result.firstInterest;
      return {
        results: [
          line('Paid off', text(isBelow ? 'Never' : 'Not in 100 years')),
          line('First month’s interest', given.money(result.firstInterest)),
        ],
        warning: isBelow
          ? 'This loan never ends: the payment does not exceed the interest.'
          : 'The payment barely covers the interest.',
        notes: [],
      };
    }
    const plain = extra > 0 ? amortise(input) : null;
    return {
      results: [
        ...(given.has('years') ? [line('Monthly payment', given.money(result.payment))] : []),
        line('Paid off in', duration(result.months)),
        line('Last payment', given.dateIn(result.months)),
        line('Total interest', given.money(result.totalInterest)),
        line('Total paid', given.money(result.totalPaid)),
        ...(plain ? [line('Monthly, with the extra', given.money(result.payment + extra))] : []),
        ...(plain?.ends
          ? [
              line('Interest saved', given.money(plain.totalInterest - result.totalInterest)),
              line('Time saved', duration(plain.months - result.months)),
            ]
          : []),
      ],
      ...overTime(given, result.schedule),
      notes: [
        'The rate is fixed and charged monthly. The last payment settles any rounding. Fees, insurance and taxes are left out.',
      ],
    };
  },
};
