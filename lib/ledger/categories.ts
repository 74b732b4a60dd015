import type { Database } from '../store/database';
import type { Category } from '../store/records/category';

/** Where lines without a category are counted. Rows themselves hold null. */
export const UNCATEGORISED = 'uncategorised';
/** A payment to a card. Unless the card's side is known, it stands in for the purchases that it paid for. */
export const CARD_PAYMENT = 'card-payment';
export const TRANSFER = 'transfer';
export const TRADE = 'trade';

const NAMES: Record<Category['kind'], Record<string, string>> = {
  spending: {
    groceries: 'Groceries',
    dining: 'Eating out',
    housing: 'Housing',
    utilities: 'Utilities',
    transport: 'Transport',
    shopping: 'Shopping',
    health: 'Health',
    insurance: 'Insurance',
    subscriptions: 'Subscriptions',
    entertainment: 'Entertainment',
    travel: 'Travel',
    education: 'Education',
    family: 'Children and pets',
    'personal-care': 'Personal care',
    giving: 'Gifts and giving',
    loans: 'Loan payments',
    fees: 'Fees and interest',
    taxes: 'Taxes',
    cash: 'Cash',
    [CARD_PAYMENT]: 'Card, not itemised',
    [UNCATEGORISED]: 'Uncategorised',
  },
  income: { salary: 'Salary', interest: 'Interest and dividends', 'other-income': 'Other income' },
  transfer: { [TRANSFER]: 'Transfer', [TRADE]: 'Buying and selling' },
};

const BUILT_IN = (['spending', 'income', 'transfer'] as const).flatMap((kind) =>
  Object.entries(NAMES[kind]).map(([id, name]): Category => ({ id, name, kind })),
);

/** The built-in categories, then the user's own. */
export async function listCategories(db: Database): Promise<Category[]> {
  const own = (await db.categories.toArray()).sort((a, b) => a.name.localeCompare(b.name));
  return [...BUILT_IN, ...own];
}
