import type { BudgetLine } from '../../budgets/budgets';
import { toDecimal } from '../../finance/money';
import { ANY_BUDGET, BUDGETS_SCREEN, categoryField, ifBudgeted, watchedBudgets } from '../budget-lines';
import { signalKind } from '../kind';

export const budgetPace = signalKind({
  id: 'budget-pace',
  type: 'budget',
  title: 'On pace to overspend',
  announcement: 'A budget is on pace to run out this month.',
  fields: { category: categoryField },
  name: ({ category }) => (category === ANY_BUDGET ? 'Spending pace' : `${category} pace`),
  rule: ({ category }) => `${category === ANY_BUDGET ? 'a' : `the ${category}`} budget is on pace to overrun`,
  screen: BUDGETS_SCREEN,
  async measure({ category }, moment) {
    const { lines, budget, money, match, about } = await watchedBudgets(category, moment, 'projected');
    const [worst] = lines;
    const { currency } = budget;
    const textOf = ({ name, projected, available }: BudgetLine): string =>
      `${name} is heading for ${money(projected)} this month, ${money(projected - available)} over its budget.`;
    return {
      ...about(worst),
      value: money(worst.projected),
      against: `expected, of ${money(worst.available)}`,
      figure: {
        value: toDecimal(worst.projected, currency),
        level: toDecimal(worst.available, currency),
        currency,
      },
      matches: lines.filter(({ status }) => status !== 'ok').map((line) => match(line, textOf(line))),
    };
  },
  starters: ifBudgeted,
});
