import type { Minor } from '../../money';
import type { Line } from '../calculation';
import { projectGrowth } from '../growth';
import { wholeMonthsBetween } from '../months';
import { monthsToSave, type SavingTarget, savingNeeded } from '../saving';
import { type Calculator, duration, type Given, line, type Report, text } from './calculator';
import { COMPOUNDING, compoundingOf, growthOverTime } from './growth';

function planned(given: Given, goal: SavingTarget, monthly: Minor, months: number, answer: Line): Report {
  const result = projectGrowth({ ...goal, monthly, months });
  return {
    results: [
      answer,
      line('Saving for', duration(months)),
      line('Paid in', given.money(result.paidIn)),
      line('Earned', given.money(result.earned)),
    ],
    ...growthOverTime(given, result),
  };
}

export const saving: Calculator = {
  id: 'saving',
  title: 'Saving for a target',
  about: 'The monthly saving for a date, or the date for a monthly saving.',
  fields: {
    target: { label: 'Target', kind: 'money' },
    start: { label: 'Saved so far', kind: 'money', fallback: '0' },
    date: { label: 'By date', kind: 'date', optional: true },
    monthly: { label: 'Saved monthly', kind: 'money', hint: 'Instead of a date.', optional: true },
    annualRate: { label: 'Yearly return', kind: 'percent', fallback: '0' },
    compounding: COMPOUNDING,
  },
  report(given) {
    if (given.has('date') === given.has('monthly'))
      throw new RangeError('Give either a date or a monthly saving.');
    const goal = {
      target: given.minor('target'),
      start: given.minor('start'),
      annualRate: given.text('annualRate'),
      compounding: compoundingOf(given),
    };
    if (given.has('date')) {
      const months = wholeMonthsBetween(given.request.today, given.text('date'));
      if (months === 0) throw new RangeError('Choose a date at least a month away.');
      const monthly = savingNeeded({ ...goal, months });
      return planned(given, goal, monthly, months, line('Save each month', given.money(monthly)));
    }
    const monthly = given.minor('monthly');
    const months = monthsToSave({ ...goal, monthly });
    if (months) return planned(given, goal, monthly, months, line('Target reached', given.dateIn(months)));
    return {
      results: [line('Target reached', text(months === 0 ? 'Already' : 'Not in 100 years'))],
      notes: [],
    };
  },
};
