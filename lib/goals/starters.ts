import type { NewGoal } from './goals';

export type Starter = Required<Pick<NewGoal, 'title' | 'description' | 'category' | 'milestones'>>;

export const STARTERS: Starter[] = [
  {
    title: 'Build an emergency fund',
    description: 'Cash savings to cover three to six months of essential expenses.',
    category: 'budgeting',
    milestones: ['One month of essentials saved', 'Three months saved', 'Six months saved'],
  },
  {
    title: 'Pay off my credit card',
    description: 'Clear the card debt and stop paying interest.',
    category: 'debt',
    milestones: ['No new spending on the card', 'Half of it paid off', 'Last payment made'],
  },
  {
    title: 'Save for a home',
    description: 'A down payment on a house, with the costs of buying.',
    category: 'life-events',
    milestones: ['Price range settled', 'Half of the down payment saved', 'Mortgage agreed in principle'],
  },
  {
    title: 'Get ready for retirement',
    description: 'Pension and retirement savings large enough to stop working.',
    category: 'retirement',
    milestones: ['Every pension found and listed', 'Full employer match claimed', "One year's pay saved"],
  },
  {
    title: 'Start investing',
    description: 'A broad, low-cost portfolio with a contribution every month.',
    category: 'investing',
    milestones: ['Account opened', 'Allocation chosen', 'Monthly contribution set up'],
  },
  {
    title: 'Set money aside for tax',
    description: 'Have the next tax bill covered before it is due.',
    category: 'tax',
    milestones: ['Bill estimated', 'Documents gathered', 'Return filed'],
  },
];
