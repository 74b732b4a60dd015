import type { GoalCategory, Metric } from '../store/records/goal';

export const CATEGORY_NAMES: Record<GoalCategory, string> = {
  budgeting: 'Saving and budgeting',
  debt: 'Debt',
  investing: 'Investing',
  retirement: 'Retirement',
  tax: 'Tax',
  'life-events': 'Life events',
  estate: 'Estate',
  business: 'Business',
};

/** The first match wins, so "pay off the house" is a debt and "estate tax" is an estate. */
const TELLING_WORDS: Array<[GoalCategory, RegExp]> = [
  ['debt', /\b(debts?|loans?|credit cards?|overdraft|pay(ing)? (off|down))\b/i],
  ['estate', /(?<!real )\bestate\b|\b((a|my|our) will|inherit\w*|trust|beneficiar\w+|life insurance)\b/i],
  ['tax', /\b(tax(es)?|irs|hmrc|deductions?|withholding)\b/i],
  ['retirement', /\b(retire\w*|pension|401\(?k|ira|roth|financial independence)\b/i],
  ['business', /\b(business|start-?up|freelanc\w+|llc|self-employed|company)\b/i],
  ['investing', /\b(invest\w*|portfolio|stocks?|shares|index funds?|etfs?|brokerage)\b/i],
  ['life-events', /\b(home|house|down payment|wedding|marr\w+|baby|college|university|divorce|move)\b/i],
];

export function guessCategory(text: string): GoalCategory {
  return TELLING_WORDS.find(([, words]) => words.test(text))?.[0] ?? 'budgeting';
}

const DEFAULT_METRICS: Record<GoalCategory, Array<[name: string, Metric['type'], description: string]>> = {
  budgeting: [
    ['Monthly saving', 'currency', 'What you put aside for this each month.'],
    ['Monthly essentials', 'currency', 'What a month costs without the extras.'],
    ['Interest rate', 'percent', 'What the money earns in a year.'],
    ['Automatic transfer', 'boolean', 'Whether the saving happens by itself.'],
  ],
  debt: [
    ['Minimum payment', 'currency', 'The least that the lender asks each month.'],
    ['Interest rate', 'percent', 'The yearly rate on the debt.'],
    ['Monthly payment', 'currency', 'What you pay each month, in all.'],
    ['Payoff method', 'text', 'Highest rate first, or smallest balance first.'],
  ],
  investing: [
    ['Monthly contribution', 'currency', 'What you invest each month.'],
    ['Share in stocks', 'percent', 'How much of the portfolio is in stocks.'],
    ['Yearly fees', 'percent', 'What the funds and the platform charge.'],
    ['Next review', 'date', 'When to check the allocation again.'],
  ],
  retirement: [
    ['Retirement age', 'number', 'The age at which you want to stop working.'],
    ['Contribution rate', 'percent', 'The share of your pay that you put in.'],
    ['Yearly spending', 'currency', "What a retired year would cost, in today's money."],
    ['Full employer match', 'boolean', 'Whether you get all that your employer offers.'],
  ],
  tax: [
    ['Yearly income', 'currency', 'Your income before tax.'],
    ['Tax paid so far', 'currency', 'Withheld, or paid in advance, this year.'],
    ['Marginal rate', 'percent', 'The tax on the next unit that you earn.'],
    ['Filing deadline', 'date', 'When the return is due.'],
  ],
  'life-events': [
    ['Expected cost', 'currency', 'What it will cost in all.'],
    ['Monthly saving', 'currency', 'What you put aside for this each month.'],
    ['Help from others', 'currency', 'Gifts, grants and other contributions.'],
    ['Next payment due', 'date', 'When the next deposit or bill falls due.'],
  ],
  estate: [
    ['Will signed', 'boolean', 'Whether a valid will is in place.'],
    ['Beneficiaries checked', 'boolean', 'Whether each account names the right people.'],
    ['Life cover', 'currency', 'What your life insurance would pay.'],
    ['Last reviewed', 'date', 'When you last went through the documents.'],
  ],
  business: [
    ['Monthly revenue', 'currency', 'What the business takes in a month.'],
    ['Monthly costs', 'currency', 'What it spends in a month.'],
    ['Months of runway', 'number', 'How long its cash would last without income.'],
    ['Set aside for tax', 'currency', 'What is reserved for the next tax bill.'],
  ],
};

/** An id in snake case that is not among `taken`. */
export function metricIdFor(name: string, taken: string[] = []): string {
  const words = name.toLowerCase().match(/[a-z0-9]+/g) ?? ['metric'];
  const base = words.join('_').slice(0, 50);
  let id = base;
  for (let count = 2; taken.includes(id); count++) id = `${base}_${count}`;
  return id;
}

export function defaultMetrics(category: GoalCategory): Metric[] {
  return DEFAULT_METRICS[category].map(([name, type, description]) => ({
    id: metricIdFor(name),
    name,
    type,
    description,
  }));
}

export function defaultOpeningPrompt(title: string): string {
  return `I have set myself a goal: ${title}. Help me work out where I stand and make a realistic plan. What do you need to know from me first?`;
}
