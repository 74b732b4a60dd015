import { type CalendarDate, earlierOf, localDate, monthOf, shiftMonth } from '../finance/dates';
import { formatPercent } from '../finance/format-numbers';
import { type Currency, type Minor, minorDigits } from '../finance/money';
import { openConverter } from '../rates/converter';
import type { Database } from '../store/database';
import { InputError } from '../store/input-error';
import type { Limit } from '../store/records/budget';
import { readMonths } from './months';
import { budgetCurrency } from './plans';

export interface Draft {
  currency: Currency;
  /** The whole months that it averages. None when the ledger has none. */
  months: string[];
  limits: Limit[];
  /** The average over those months. */
  income: Minor;
  /** Amounts in a currency that has no rate are left out. */
  isPartial: boolean;
}

export const PARTIAL_DRAFT = 'Past income and spending in a currency that has no exchange rate are left out.';

const MONTHS_AVERAGED = 6;

/** The average of the latest whole months before `month`, rounded up to a whole unit. */
export async function draftBudget(
  db: Database,
  month: string,
  today: CalendarDate = localDate(),
): Promise<Draft> {
  const currency = await budgetCurrency(db, month);
  const end = earlierOf(month, monthOf(today));
  const year = Array.from({ length: 12 }, (_, back) => shiftMonth(end, back - 12));
  const ledger = await readMonths(
    db,
    await openConverter(db, currency),
    shiftMonth(end, -12),
    shiftMonth(end, -1),
    today,
  );
  const months = year.filter((one) => ledger.of(one).isWhole).slice(-MONTHS_AVERAGED);
  const facts = months.map(ledger.of);
  const unit = 10 ** minorDigits(currency);
  const limits = [
    ...Map.groupBy(
      facts.flatMap(({ spent }) => [...spent]),
      ([categoryId]) => categoryId,
    ),
  ]
    .map(([categoryId, amounts]) => {
      const average = amounts.reduce((sum, [, amount]) => sum + amount, 0) / months.length;
      // What comes only in some months, such as insurance, has to be saved up for.
      return {
        categoryId,
        amount: Math.ceil(average / unit) * unit,
        rollover: amounts.length <= months.length / 2,
      };
    })
    .filter(({ amount }) => amount > 0)
    .sort((a, b) => b.amount - a.amount);
  const income = Math.round(facts.reduce((sum, one) => sum + one.income, 0) / (months.length || 1));
  const isPartial = facts.some(({ apart, lacksIncome }) => lacksIncome || apart.length > 0);
  return { currency, months, limits, income, isPartial };
}

export const TEMPLATE_IDS = ['balanced', 'saver', 'essentials'] as const;
export type TemplateId = (typeof TEMPLATE_IDS)[number];

/** Percentages of take-home pay. What they leave is for saving and for paying down debt. */
export const TEMPLATES: Record<TemplateId, { name: string; about: string; shares: Record<string, number> }> =
  {
    balanced: {
      name: '50/30/20',
      about: `Half for needs, ${formatPercent(30)} for wants and ${formatPercent(20)} saved.`,
      shares: {
        ...{ housing: 27, groceries: 10, transport: 5, utilities: 4, insurance: 2, health: 2 },
        ...{
          dining: 8,
          shopping: 7,
          travel: 6,
          entertainment: 3,
          subscriptions: 2,
          giving: 2,
          'personal-care': 2,
        },
      },
    },
    saver: {
      name: 'Save a third',
      about: `Half for needs, ${formatPercent(17)} for wants and ${formatPercent(33)} saved or put towards debt.`,
      shares: {
        ...{ housing: 27, groceries: 10, transport: 5, utilities: 4, insurance: 2, health: 2 },
        ...{
          dining: 5,
          shopping: 4,
          travel: 3,
          entertainment: 2,
          subscriptions: 1,
          giving: 1,
          'personal-care': 1,
        },
      },
    },
    essentials: {
      name: 'Essentials first',
      about: `For high living costs: ${formatPercent(75)} for needs, ${formatPercent(15)} for wants and ${formatPercent(10)} saved.`,
      shares: {
        ...{ housing: 40, groceries: 14, transport: 8, utilities: 6, insurance: 4, health: 3 },
        ...{ dining: 5, shopping: 5, entertainment: 2, subscriptions: 2, 'personal-care': 1 },
      },
    },
  };

export function templateLimits(template: TemplateId, income: Minor, currency: Currency): Limit[] {
  if (income <= 0) throw new InputError('A template needs a monthly take-home pay above zero.');
  const unit = 10 ** minorDigits(currency);
  return Object.entries(TEMPLATES[template].shares).map(([categoryId, share]) => ({
    categoryId,
    amount: Math.round((income * share) / 100 / unit) * unit,
    rollover: false,
  }));
}
