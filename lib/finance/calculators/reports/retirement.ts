import { formatPercent } from '../../format-numbers';
import { planRetirement } from '../retirement';
import { type Calculator, line, percent, text } from './calculator';

const PATHS = [
  ['Poor', 'poor'],
  ['Median', 'median'],
  ['Good', 'good'],
] as const;

export const retirement: Calculator = {
  id: 'retirement',
  title: 'Retirement',
  about: 'Whether the money lasts, in today’s money.',
  fields: {
    age: { label: 'Age now', kind: 'number' },
    retirementAge: { label: 'Retire at', kind: 'number' },
    savings: { label: 'Saved so far', kind: 'money' },
    yearlySaving: { label: 'Saved yearly', kind: 'money', fallback: '0' },
    yearlySpending: { label: 'Yearly spending', kind: 'money', hint: 'In retirement.' },
    yearlyPension: { label: 'Yearly pension', kind: 'money', hint: 'With Social Security.', fallback: '0' },
    untilAge: { label: 'Plan to age', kind: 'number', fallback: '95' },
    annualReturn: { label: 'Yearly return', kind: 'percent', hint: 'Before inflation.', fallback: '6' },
    inflation: { label: 'Inflation', kind: 'percent', fallback: '2.5' },
    volatility: { label: 'Volatility', kind: 'percent', fallback: '12' },
  },
  report(given) {
    const age = given.number('age');
    const retirementAge = given.number('retirementAge');
    const untilAge = given.number('untilAge');
    const plan = planRetirement({
      age,
      retirementAge,
      untilAge,
      savings: given.minor('savings'),
      yearlySaving: given.minor('yearlySaving'),
      yearlySpending: given.minor('yearlySpending'),
      yearlyPension: given.minor('yearlyPension'),
      annualReturn: given.text('annualReturn'),
      inflation: given.text('inflation'),
      volatility: given.text('volatility'),
    });
    const listed = plan.years.filter(
      (year) => year.age % 5 === 0 || [retirementAge, untilAge].includes(year.age),
    );
    return {
      results: [
        // A sample in which every run lasts is still no certainty.
        line(
          `Chance that it lasts to ${untilAge}`,
          plan.successRate === 100 ? text(`Over ${formatPercent(99)}`) : percent(plan.successRate),
        ),
        line('Saved by retirement', given.money(plan.atRetirement)),
        line('Needed by then', given.money(plan.needed)),
        line(
          plan.needed > plan.atRetirement ? 'Short by' : 'To spare',
          given.money(Math.abs(plan.needed - plan.atRetirement)),
        ),
        line('Could spend yearly', given.money(plan.affordableSpending)),
        ...(plan.runsOutAt === null ? [] : [line('Runs out at age', text(plan.runsOutAt))]),
        line('Return after inflation', percent(plan.realReturn)),
      ],
      table: {
        title: 'Savings by age',
        columns: ['Age', ...PATHS.map(([name]) => name)],
        rows: listed.map((year) => [text(year.age), ...PATHS.map(([, path]) => given.money(year[path]))]),
      },
      chart: {
        title: 'Savings by age',
        axis: 'Age',
        labels: plan.years.map((year) => String(year.age)),
        series: [
          { name: 'Median markets', values: plan.years.map((year) => year.median) },
          { name: 'Poor markets', values: plan.years.map((year) => year.poor) },
        ],
      },
      notes: [
        'The amounts in the summary take the same return every year, so aiming at exactly what is needed works about half the time. One run in ten is below “poor”, and one in ten above “good”.',
        ...plan.assumptions,
      ],
    };
  },
};
