import * as z from 'zod';
import { InputError } from '../../store/input-error';
import {
  accountInput,
  payoffInput,
  planAccount,
  planPayoff,
  planRate,
  rateInput,
} from '../money/plan-balances';
import { budgetInput, planBudget } from '../money/plan-budget';
import { holdingInput, planHolding, planTarget, targetInput } from '../money/plan-investments';
import { planRecurring, recurringInput } from '../money/plan-recurring';
import { writeTool } from './tool';

const inputSchema = z.strictObject({
  budget: budgetInput.nullish(),
  recurring: recurringInput.nullish(),
  account: accountInput.nullish(),
  payoffPlan: payoffInput.nullish(),
  holding: holdingInput.nullish(),
  targetMix: targetInput.nullish(),
  exchangeRate: rateInput.nullish(),
});

export const updateFinances = writeTool({
  name: 'update_finances',
  description:
    "Change what NeoCash keeps under Money, when the user asks for it or states a new figure. Give exactly one field. Amounts are in the account's or budget's currency. It only keeps records: no money moves.",
  input: inputSchema,
  label: 'Updating your finances',
  async plan(input, context) {
    const { budget, recurring, account, payoffPlan, holding, targetMix, exchangeRate } = input;
    if (Object.values(input).filter(Boolean).length === 1) {
      if (budget) return planBudget(budget, context);
      if (recurring) return planRecurring(recurring, context);
      if (account) return planAccount(account, context);
      if (payoffPlan) return planPayoff(payoffPlan, context);
      if (holding) return planHolding(holding, context);
      if (targetMix) return planTarget(targetMix, context);
      if (exchangeRate) return planRate(exchangeRate, context);
    }
    throw new InputError(`Give exactly one of: ${Object.keys(inputSchema.shape).join(', ')}.`);
  },
});
