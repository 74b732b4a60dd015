import * as z from 'zod';
import { readDebts } from '../../debts/debts';
import { mainChoice, readPayoffChoices } from '../../debts/payoff';
import { saveDebt, setPayoffPlan, type TermsInput } from '../../debts/terms';
import { type GuessTest, guessTestFor } from '../../figures/guessing';
import { calendarDateSchema, formatDate, localDate } from '../../finance/dates';
import { formatDecimal, formatPercent } from '../../finance/format-numbers';
import {
  type Currency,
  currencySchema,
  decimalSchema,
  formatMoney,
  type Minor,
  toDecimal,
} from '../../finance/money';
import { isDebt } from '../../ledger/accounts';
import { balanceAt } from '../../ledger/balances';
import { saveValue } from '../../net-worth/entries';
import { rateId, setRate } from '../../rates/rates';
import { InputError, validated } from '../../store/input-error';
import { requireNotFuture } from '../../store/past-date';
import { accountKindSchema } from '../../store/records/account';
import { newRecord } from '../../store/records/common';
import { debtTermsSchema, type PayoffPlan, payoffPlanSchema } from '../../store/records/debt';
import { amountGiven } from './given';
import { chooseAccount, fromTo, type Planner, planned, UNCHANGED } from './planned';

export const accountInput = z
  .strictObject({
    name: z.string(),
    newKind: accountKindSchema
      .nullish()
      .describe('Only to add one. Read net_worth first, so that nothing counts twice.'),
    currency: currencySchema.nullish(),
    value: decimalSchema
      .nullish()
      .describe('What it is worth. For a card or loan, what is owed, as a positive amount.'),
    date: calendarDateSchema.nullish().describe('Of the value. Today by default.'),
    annualRate: decimalSchema.nullish().describe('Percent.'),
    payment: decimalSchema.nullish().describe('A month, without escrow.'),
    borrowed: decimalSchema.nullish(),
    paidInFull: z.boolean().nullish().describe('A card that is cleared each month.'),
  })
  .describe("An account's or asset's value, and a card's or loan's terms.");

function termsOf(
  input: z.infer<typeof accountInput>,
  old: TermsInput | undefined,
  currency: Currency,
  isGuess: GuessTest,
): TermsInput | undefined {
  if (
    [input.annualRate, input.payment, input.borrowed, input.paidInFull].every(
      (field) => field === null || field === undefined,
    )
  )
    return undefined;
  const paidInFull = input.paidInFull ?? old?.paidInFull ?? false;
  const annualRate = input.annualRate ?? old?.annualRate ?? (paidInFull ? '0' : undefined);
  const payment = input.payment
    ? amountGiven(input.payment, currency)
    : (old?.payment ?? (paidInFull ? 0 : undefined));
  if (annualRate === undefined || payment === undefined)
    throw new InputError('A debt needs both annualRate and payment. Ask the user rather than guess.');
  const terms = {
    annualRate,
    payment,
    paidInFull,
    borrowed: input.borrowed ? amountGiven(input.borrowed, currency) : (old?.borrowed ?? null),
  };
  validated(debtTermsSchema, { ...newRecord(), ...terms });
  const unconfirmed = (['payment', 'borrowed'] as const)
    .filter((field) => old?.guessed || terms[field] !== old?.[field])
    .map((field) => toDecimal(terms[field] ?? 0, currency));
  return { ...terms, guessed: isGuess(unconfirmed, currency, input.name) };
}

export const planAccount: Planner<typeof accountInput> = async (input, { db, origin }) => {
  const { name, kind, currency, existing, where, refs } = await chooseAccount(
    db,
    input.name,
    input.newKind,
    input.currency,
  );
  const money = (amount: Minor): string => formatMoney(amount, currency);
  const date = input.date ?? localDate();
  requireNotFuture(date);
  const isGuess = await guessTestFor(db, origin);
  const value = input.value
    ? {
        amount: amountGiven(input.value, currency),
        date,
        guessed: isGuess([input.value], currency, `${name} balance`),
      }
    : undefined;
  const standing = existing && (await balanceAt(db, existing, date));
  const oldTerms = existing && (await db.debts.get(existing.id));
  const terms = termsOf(input, oldTerms, currency, isGuess);
  if (terms && !isDebt(kind)) throw new InputError('Only a card or a loan has a rate and a payment.');
  if (value && value.amount < 0 && isDebt(kind))
    throw new InputError('Give what is owed as a positive amount.');
  const shown = (one: TermsInput): string =>
    one.paidInFull
      ? 'paid in full each month'
      : `${formatPercent(one.annualRate)} and ${money(one.payment)} a month${one.borrowed ? ` on ${money(one.borrowed)} borrowed` : ''}`;
  const before = standing && money(isDebt(kind) ? 0 - standing.amount : standing.amount);
  const isNewTerms = terms && shown(terms) !== (oldTerms && shown(oldTerms));
  const parts = [
    value &&
      `${isDebt(kind) ? 'what is owed' : 'the value'} on ${formatDate(date)} ${fromTo(before, money(value.amount))}`,
    isNewTerms && `the terms ${fromTo(oldTerms && shown(oldTerms), shown(terms))}`,
  ].filter(Boolean);
  if (parts.length === 0 && !existing) throw new InputError('A new account needs its value.');
  if (parts.length === 0) return UNCHANGED;
  const entry = { account: where, value };
  return planned(
    `${existing ? 'For' : `Add the ${kind}`} “${name}”${existing ? ',' : ' and'} set ${parts.join(', and ')}`,
    Boolean((value && standing) || (isNewTerms && oldTerms)),
    refs,
    () => (isDebt(kind) ? saveDebt(db, origin, entry, terms) : saveValue(db, origin, entry)),
  );
};

export const payoffInput = z
  .strictObject({
    strategy: payoffPlanSchema.shape.strategy,
    extra: decimalSchema.describe('A month.'),
    currency: currencySchema.nullish(),
  })
  .describe('The plan that the user has chosen for paying off debts.');

export const planPayoff: Planner<typeof payoffInput> = async (input, { db, origin }) => {
  const debts = await readDebts(db);
  const main = mainChoice(await readPayoffChoices(db, debts), debts.currency);
  const currency = input.currency ?? (main ?? debts).currency;
  const guessed = (await guessTestFor(db, origin))([input.extra], currency, 'Extra a month');
  const plan = { strategy: input.strategy, extra: amountGiven(input.extra, currency), guessed };
  validated(payoffPlanSchema, { ...newRecord(), ...plan });
  const old = await db.payoffPlans.get(currency);
  const shown = ({ strategy, extra }: Pick<PayoffPlan, 'strategy' | 'extra'>): string =>
    `${strategy} with ${formatMoney(extra, currency)} extra a month`;
  if (old && shown(old) === shown(plan)) return UNCHANGED;
  return planned(`Set the payoff plan ${fromTo(old && shown(old), shown(plan))}`, old !== undefined, [], () =>
    setPayoffPlan(db, origin, currency, plan),
  );
};

export const rateInput = z
  .strictObject({
    base: currencySchema,
    quote: currencySchema,
    rate: decimalSchema,
    date: calendarDateSchema,
  })
  .describe('One base buys this much of quote. Never from your own memory.');

export const planRate: Planner<typeof rateInput> = async (input, { db, origin }) => {
  requireNotFuture(input.date);
  if (Number(input.rate) <= 0 || input.base === input.quote)
    throw new InputError('A rate is above zero, and between two currencies.');
  const old = await db.rates.get(rateId(input, 'user'));
  const shown = ({ base, rate, quote }: typeof input): string =>
    `1 ${base} = ${formatDecimal(rate)} ${quote}`;
  if (old && shown(old) === shown(input)) return UNCHANGED;
  const summary = `Set the rate on ${formatDate(input.date)} ${fromTo(old && shown(old), shown(input))}`;
  const guessed = (await guessTestFor(db, origin))([input.rate], null, `${input.base} ${input.quote}`);
  return planned(summary, old !== undefined, [], () => setRate(db, origin, { ...input, guessed }));
};
