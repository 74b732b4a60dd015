import * as z from 'zod';
import { localDate, monthOf } from '../../finance/dates';
import { decimalSchema } from '../../finance/money';
import { monthSchema } from '../../store/records/budget';
import { budgetReport, draftReport } from '../money/read-budgets';
import { debtsReport } from '../money/read-debts';
import { forecastReport, recurringReport } from '../money/read-recurring';
import { investmentsReport, netWorthReport } from '../money/read-worth';
import { readTool } from './tool';

export const readFinances = readTool({
  name: 'read_finances',
  description:
    "Read what a screen in Money shows, worked out from the user's own data. budgets: a month against its budget, with pace. budget_draft: a first budget from past spending. recurring: subscriptions, bills and pay, with price rises and missed payments. forecast: each account's next 90 days. debts: balances, payoff dates, and avalanche beside snowball. investments: holdings, gains, allocation, concentration and rebalancing trades. net_worth: every account's balance, and the id that links it to a goal, with history. Pass on what a result marks as stale, unknown or left out.",
  input: z.strictObject({
    section: z.enum([
      'budgets',
      'budget_draft',
      'recurring',
      'forecast',
      'debts',
      'investments',
      'net_worth',
    ]),
    month: monthSchema.nullish().describe('For budgets. This month by default.'),
    account: z.string().nullish().describe("For forecast: one account's name, to get its payments too."),
    extra: decimalSchema.nullish().describe('For debts: an extra monthly payment to try.'),
    newMoney: decimalSchema.nullish().describe('For investments: an amount to place.'),
    buyOnly: z.boolean().nullish().describe('For investments: place the new money and sell nothing.'),
  }),
  label: 'Looking at your finances',
  run({ section, month, account, extra, newMoney, buyOnly }, { db }) {
    const chosen = month ?? monthOf(localDate());
    const reports = {
      budgets: () => budgetReport(db, chosen),
      budget_draft: () => draftReport(db, chosen),
      recurring: () => recurringReport(db),
      forecast: () => forecastReport(db, account),
      debts: () => debtsReport(db, extra),
      investments: () => investmentsReport(db, newMoney, buyOnly),
      net_worth: () => netWorthReport(db),
    };
    return reports[section]();
  },
});
