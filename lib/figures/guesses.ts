/** Finds what Claude saved without a source, so that reading it back in a later chat does not make it a fact. */
import { budgetFor } from '../budgets/plans';
import { localDate, monthOf } from '../finance/dates';
import { type Currency, type Minor, toDecimal } from '../finance/money';
import { guessedInGoal } from '../goals/sourced';
import { stateOf } from '../goals/state';
import { worthNow } from '../investments/valuation';
import { listBalances, listHoldings } from '../ledger/balances';
import { openConverter } from '../rates/converter';
import { readRecurring } from '../recurring/recurring';
import { amountsIn } from '../signals/amounts';
import type { Database } from '../store/database';
import type { Account } from '../store/records/account';
import type { Budget } from '../store/records/budget';
import { parseRef, type Ref } from '../store/records/common';

function decimals(amounts: Array<Minor | null | undefined>, currency: Currency): string[] {
  return amounts.flatMap((amount) => (amount ? toDecimal(amount, currency) : []));
}

async function inWorth(db: Database, account: Account): Promise<string[]> {
  const stated = (await listBalances(db, account.id)).at(-1);
  if (!stated?.guessed && (await listHoldings(db, account.id)).length === 0) return [];
  const worth = await worthNow(db, account);
  const positions = worth?.positions.filter(({ guessed }) => guessed) ?? [];
  const isStanding = stated?.guessed && (worth?.positions.length === 0 || worth?.unlisted !== 0);
  if (!isStanding && positions.length === 0) return [];
  const amounts = [
    isStanding ? stated.amount : null,
    ...positions.flatMap(({ value, cost }) => [value, cost]),
  ];
  return [
    ...decimals([worth?.amount, ...amounts], account.currency),
    ...positions.flatMap(({ price }) => price ?? []),
  ];
}

async function inRates(db: Database, accounts: Account[]): Promise<string[]> {
  const guessed = accounts.length > 0 ? await db.rates.filter((rate) => rate.guessed === true).toArray() : [];
  if (guessed.length === 0) return [];
  const used = (await openConverter(db)).ratesFor(
    accounts.map(({ currency }) => currency),
    localDate(),
  );
  return guessed
    .filter(({ base, quote, date }) =>
      used.some((one) => one.date === date && [base, quote].includes(one.from)),
    )
    .map(({ rate }) => rate);
}

function inBudget(budget?: Budget): string[] {
  return (
    budget?.limits.flatMap(({ amount, guessed }) => (guessed ? toDecimal(amount, budget.currency) : [])) ?? []
  );
}

/** A payment of that amount bears it out. */
async function inRecurring(db: Database, ids: string[]): Promise<string[]> {
  const guessed = (await db.recurring.bulkGet(ids)).filter((record) => record?.guessed);
  if (guessed.length === 0) return [];
  return (await readRecurring(db)).series
    .filter(({ id, amount }) => guessed.some((record) => record?.id === id && record.amount === amount))
    .filter(({ amount, payments }) => !payments.some((payment) => payment.amount === amount))
    .map(({ amount, currency }) => toDecimal(amount, currency));
}

async function inDebts(db: Database, termsIds: string[], planIds: string[]): Promise<string[]> {
  const found: string[] = [];
  for (const terms of await db.debts.bulkGet(termsIds)) {
    const account = terms?.guessed && (await db.accounts.get(terms.id));
    if (account) found.push(...decimals([terms.payment, terms.borrowed], account.currency));
  }
  for (const plan of await db.payoffPlans.bulkGet(planIds))
    if (plan?.guessed) found.push(...decimals([plan.extra], plan.id));
  return found;
}

/** A signal's reading also repeats the amounts of the budget or the goals that it watches. */
async function inSignals(db: Database, ids: string[], goalIds: string[]): Promise<string[]> {
  const signals = (await db.signals.bulkGet(ids)).flatMap((signal) => signal ?? []);
  const found = signals.filter(({ guessed }) => guessed).flatMap(amountsIn);
  if (signals.some(({ type }) => type === 'budget'))
    found.push(...inBudget(await budgetFor(db, monthOf(localDate()))));
  for (const goal of signals.length > 0 ? await db.goals.bulkGet(goalIds) : [])
    if (goal)
      found.push(...decimals(Object.values(await guessedInGoal(db, await stateOf(db, goal))), goal.currency));
  return found;
}

/** The guessed amounts that these records hold or rest on, as plain decimals. Undefined when there is none. */
export async function guessesBehind(db: Database, refs: Ref[]): Promise<string[] | undefined> {
  const byTable = Map.groupBy([...new Set(refs)].map(parseRef), ({ table }) => table);
  const idsIn = (table: string): string[] => byTable.get(table)?.map(({ id }) => id) ?? [];
  const linked = (await db.goals.bulkGet(idsIn('goals'))).flatMap((goal) => goal?.accountIds ?? []);
  const accounts = (await db.accounts.bulkGet([...idsIn('accounts'), ...linked])).flatMap((one) => one ?? []);
  const found = [
    ...(await inRates(db, accounts)),
    ...(await db.budgets.bulkGet(idsIn('budgets'))).flatMap(inBudget),
    ...(await inRecurring(db, idsIn('recurring'))),
    ...(await inDebts(db, idsIn('debts'), idsIn('payoffPlans'))),
    ...(await inSignals(db, idsIn('signals'), idsIn('goals'))),
  ];
  for (const account of accounts) found.push(...(await inWorth(db, account)));
  return found.length > 0 ? [...new Set(found)] : undefined;
}
