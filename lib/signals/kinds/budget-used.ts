import type { BudgetLine } from '../../budgets/budgets';
import { formatPercent, formatShare } from '../../finance/format-numbers';
import { BILL_CATEGORIES } from '../../recurring/detect';
import {
  ANY_BUDGET,
  BUDGETS_SCREEN,
  categoryField,
  ifBudgeted,
  shareOf,
  watchedBudgets,
} from '../budget-lines';
import { ANY, percentField } from '../fields';
import { signalKind } from '../kind';

export const budgetUsed = signalKind({
  id: 'budget-used',
  type: 'budget',
  title: 'A budget nearly used',
  announcement: 'A budget has reached your mark.',
  fields: { category: categoryField, percent: percentField('Share used', 90, [1, 200]) },
  name: ({ category }) => (category === ANY_BUDGET ? 'Budget use' : `${category} budget`),
  rule: ({ category, percent }) =>
    `${category === ANY_BUDGET ? 'a' : `the ${category}`} budget is ${percent} used`,
  screen: BUDGETS_SCREEN,
  async measure({ category, percent: mark }, moment) {
    const { lines, money, match, about } = await watchedBudgets(category, moment, 'spent');
    // Rent uses up its budget every month, and that is no news.
    const watched = lines.filter(
      ({ categoryId, status }) =>
        category !== ANY || status === 'over' || !BILL_CATEGORIES.includes(categoryId),
    );
    const fullest = watched[0] ?? lines[0];
    const share = shareOf(fullest.spent, fullest);
    const textOf = ({ name, spent, available, left }: BudgetLine): string =>
      `${name} has used ${money(spent)} of ${money(available)}: ${money(Math.abs(left))} ${left < 0 ? 'over' : 'left'}.`;
    return {
      ...about(fullest),
      value: Number.isFinite(share) ? formatShare(share) : 'Over',
      against: `alert at ${formatPercent(mark)} of ${money(fullest.available)}`,
      gauge: { value: Math.min(share, 2), level: mark / 100 },
      figure: Number.isFinite(share)
        ? { value: String(Math.floor(share * 100 + 1e-9)), level: String(mark), currency: null }
        : undefined,
      matches: watched
        .filter(({ spent, available }) => spent > 0 && spent * 100 >= available * mark)
        .map((line) => match(line, textOf(line))),
    };
  },
  starters: ifBudgeted,
});
