import { normals } from '../finance/calculators/random';
import { addDays, type CalendarDate, dayNumber, monthOf, shiftMonth } from '../finance/dates';
import type { Minor } from '../finance/money';

export type SampleAccount = 'checking' | 'savings' | 'card';

export interface Payment {
  account: SampleAccount;
  date: CalendarDate;
  amount: Minor;
  description: string;
  category: string;
}

export const MONTHS = 18;
export const OPENING: Record<SampleAccount, Minor> = { checking: 642_340, savings: 840_000, card: -131_822 };
export const MONTHLY_INVESTMENT = 60_000;
const SAVINGS_MONTHLY_RATE = 0.003;

export const LOANS = [
  {
    name: 'Mortgage',
    lender: 'Sample Home Loans',
    day: 2,
    owed: 31_840_000,
    borrowed: 34_000_000,
    annualRate: '5.25',
    payment: 187_749,
    category: 'Housing',
  },
  {
    name: 'Car loan',
    lender: 'Sample Auto Finance',
    day: 8,
    owed: 1_865_000,
    borrowed: 2_400_000,
    annualRate: '7.4',
    payment: 41_200,
    category: 'Loan payments',
  },
  {
    name: 'Student loan',
    lender: 'Sample Student Lending',
    day: 20,
    owed: 1_120_000,
    borrowed: 2_800_000,
    annualRate: '4.5',
    payment: 26_500,
    category: 'Loan payments',
  },
];

type Monthly = [day: number, account: SampleAccount, description: string, category: string, amount: Minor];

const MONTHLY: Monthly[] = [
  [1, 'checking', 'Example Works payroll', 'Salary', 344_215],
  [15, 'checking', 'Example Works payroll', 'Salary', 344_215],
  [3, 'checking', 'Little Acorns Daycare', 'Children and pets', -98_000],
  [6, 'checking', 'Harbor Mutual Insurance', 'Insurance', -18_640],
  [12, 'checking', 'Brightline Internet', 'Utilities', -6999],
  [17, 'checking', 'Transfer to brokerage', 'Transfer', -MONTHLY_INVESTMENT],
  [16, 'checking', 'Transfer to savings', 'Transfer', -50_000],
  [16, 'savings', 'Transfer from checking', 'Transfer', 50_000],
  [5, 'card', 'Riverside Gym', 'Health', -4500],
  [11, 'card', 'Tunebox Music', 'Subscriptions', -1199],
  [19, 'card', 'Pocket Mobile', 'Utilities', -8400],
  [26, 'card', 'Neighborhood Food Bank', 'Gifts and giving', -4000],
  ...LOANS.map(
    ({ day, lender, category, payment }): Monthly => [day, 'checking', lender, category, -payment],
  ),
];

/** `above` is how many standard deviations a day's draw must pass, so 1 is about one day in six. */
const EVERYDAY: Array<[description: string, category: string, typical: Minor, above: number]> = [
  ['Maple Street Grocer', 'Groceries', 9200, 0.9],
  ['Corner Pantry', 'Groceries', 2600, 1.1],
  ['Daybreak Coffee', 'Eating out', 720, 0.4],
  ['Noodle House', 'Eating out', 3800, 1.3],
  ['Olive and Ember', 'Eating out', 7400, 1.7],
  ['Milepost Fuel', 'Transport', 4600, 1.15],
  ['Everything Depot', 'Shopping', 6200, 1.2],
  ['Paper Lantern Books', 'Entertainment', 2900, 1.6],
  ['Elm Pharmacy', 'Health', 2400, 1.7],
];

/** By `MM-DD`. */
const YEARLY: Record<string, [description: string, category: string, amount: Minor]> = {
  '03-14': ['Milepost Garage', 'Transport', -48_650],
  '06-09': ['Bluebird Airways', 'Travel', -84_620],
  '07-22': ['Lakeview Cabins', 'Travel', -71_000],
  '12-08': ['Toy Harbor', 'Gifts and giving', -23_415],
};

export function firstDay(today: CalendarDate): CalendarDate {
  return `${shiftMonth(monthOf(today), -MONTHS)}-01`;
}

/** Every payment up to today. A day's purchases depend only on its date. */
export function samplePayments(today: CalendarDate): Payment[] {
  const payments: Payment[] = [];
  const balances = { ...OPENING };
  const priceRise = shiftMonth(monthOf(today), -4);
  let cardBill = -OPENING.card;
  for (let date = firstDay(today); date <= today; date = addDays(date, 1)) {
    const pay = (account: SampleAccount, description: string, category: string, exact: number): void => {
      const amount = Math.round(exact);
      balances[account] += amount;
      payments.push({ account, date, description, category, amount });
    };
    const [month, day] = [Number(date.slice(5, 7)), Number(date.slice(8))];
    const draw = normals(dayNumber(date));
    if (day === 1) cardBill = -balances.card;
    for (const [due, ...bill] of MONTHLY) if (due === day) pay(...bill);
    if (day === 9) pay('card', 'Reelhouse Streaming', 'Subscriptions', date < priceRise ? -1549 : -1799);
    if (day === 14)
      pay(
        'checking',
        'Valley Power and Water',
        'Utilities',
        -16_800 - 4200 * Math.cos((month * Math.PI) / 3) - 500 * draw(),
      );
    if (day === 22) {
      pay('checking', 'Rewards card payment', '', -cardBill);
      pay('card', 'Payment, thank you', '', cardBill);
    }
    if (day === 28)
      pay('savings', 'Interest', 'Interest and dividends', balances.savings * SAVINGS_MONTHLY_RATE);
    for (const [description, category, typical, above] of EVERYDAY) {
      if (draw() > above) pay('card', description, category, -typical * Math.exp(0.3 * draw()));
    }
    const yearly = YEARLY[date.slice(5)];
    if (yearly) pay('card', ...yearly);
  }
  return payments;
}
