import type { Compounding } from '../exact';
import { type Growth, projectGrowth } from '../growth';
import { type Calculator, type Field, type Given, line, type Report, text, timeline } from './calculator';

export const COMPOUNDING: Field = {
  label: 'Compounding',
  kind: 'text',
  hint: 'Yearly suits an APY.',
  choices: { monthly: 'Monthly', yearly: 'Yearly' },
  fallback: 'monthly',
};

export function compoundingOf(given: Given): Compounding {
  return given.text('compounding') === 'yearly' ? 'yearly' : 'monthly';
}

export function growthOverTime(given: Given, { points }: Growth): Pick<Report, 'table' | 'chart' | 'notes'> {
  const { axis, stops, labels } = timeline(points.length - 1);
  const shown = stops.flatMap((month) => points[month] ?? []);
  const rows = shown.map(({ paidIn, balance }, index) => [
    text(labels[index] ?? ''),
    given.money(paidIn),
    given.money(balance),
  ]);
  return {
    table: {
      title: `${axis} by ${axis.toLowerCase()}`,
      columns: [axis, 'Paid in', 'Balance'],
      rows: rows.slice(1),
    },
    chart: {
      title: 'Balance over time',
      axis,
      labels,
      series: [
        { name: 'Balance', values: shown.map(({ balance }) => balance) },
        { name: 'Paid in', values: shown.map(({ paidIn }) => paidIn) },
      ],
    },
    notes: [
      'Money goes in at the end of each month, and the return never varies. Taxes and fees are left out.',
    ],
  };
}

export const growth: Calculator = {
  id: 'growth',
  title: 'Growth',
  about: 'What savings grow to, with monthly contributions.',
  fields: {
    start: { label: 'Starting amount', kind: 'money', fallback: '0' },
    monthly: { label: 'Added monthly', kind: 'money', fallback: '0' },
    annualRate: { label: 'Yearly return', kind: 'percent' },
    years: { label: 'Years', kind: 'number' },
    inflation: { label: 'Inflation', kind: 'percent', optional: true },
    compounding: COMPOUNDING,
  },
  report(given) {
    const result = projectGrowth({
      start: given.minor('start'),
      monthly: given.minor('monthly'),
      annualRate: given.text('annualRate'),
      months: given.months('years'),
      inflation: given.text('inflation') || '0',
      compounding: compoundingOf(given),
    });
    return {
      results: [
        line('Final balance', given.money(result.balance)),
        line('Paid in', given.money(result.paidIn)),
        line('Earned', given.money(result.earned)),
        ...(given.has('inflation') ? [line('In today’s money', given.money(result.realBalance))] : []),
      ],
      ...growthOverTime(given, result),
    };
  },
};
