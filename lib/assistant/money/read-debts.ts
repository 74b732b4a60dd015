import { payoffChart } from '../../debts/chart';
import { type DebtStatus, readDebts } from '../../debts/debts';
import { comparePayoffs, mainChoice, type PayoffChoice, readPayoffChoices } from '../../debts/payoff';
import type { Payoff, Strategy } from '../../finance/calculators/debt-payoff';
import { monthsAfter } from '../../finance/calculators/months';
import { type CalendarDate, monthOf } from '../../finance/dates';
import { formatMoney, type Minor } from '../../finance/money';
import type { Database } from '../../store/database';
import { InputError } from '../../store/input-error';
import { refTo } from '../../store/records/common';
import type { ToolOutput } from '../tools/tool';
import { amountGiven } from './given';
import { plainMoney, plainPercent, plainRates, plainTotal, reportOf } from './wording';

function describe({ account, terms, owed, asOf, isStale, started, progress, outlook }: DebtStatus): string {
  const money = (amount: Minor): string => plainMoney(amount, account.currency);
  if (owed === null) return `${account.name} (${account.kind}): balance unknown.`;
  const head = `${account.name} (${account.kind}): owes ${money(owed)} as of ${asOf}${isStale ? ' (STALE)' : ''}.`;
  if (terms?.paidInFull) return `${head} Paid in full each month.`;
  if (!terms || !outlook)
    return owed > 0 ? `${head} Its rate and payment are unknown, so it is in no plan.` : head;
  const { payoff } = outlook;
  return [
    head,
    `${plainPercent(progress * 100)} of ${money(started)} is repaid. Rate ${terms.annualRate}%, payment ${money(terms.payment)}.`,
    `The next payment is ${money(outlook.interest)} interest and ${money(outlook.principal)} principal.`,
    payoff
      ? `Paid off in ${monthOf(payoff.date)}, with ${money(payoff.interest)} more interest.`
      : 'At this payment it never ends.',
  ].join(' ');
}

type Compared = PayoffChoice & { payoffs: Record<Strategy, Payoff> };

function describePlans({ currency, strategy, extra, payoffs }: Compared, today: CalendarDate): string[] {
  const { minimums } = payoffs;
  const plan = ([name, payoff]: [string, Payoff]): string => {
    if (!payoff.ends) return `${name}: never ends.`;
    const order = payoff.debts
      .toSorted((a, b) => a.months - b.months)
      .map((debt) => `${debt.name} ${monthOf(monthsAfter(today, debt.months))}`);
    const saved =
      minimums.ends && payoff !== minimums
        ? `, saving ${plainMoney(minimums.totalInterest - payoff.totalInterest, currency)}`
        : '';
    return `${name}: ${payoff.months} months and ${plainMoney(payoff.totalInterest, currency)} interest${saved}. Cleared: ${order.join(', ')}.`;
  };
  return [
    `Plans with ${plainMoney(extra, currency)} extra a month, no new borrowing and fixed rates. Each freed payment rolls on, except in minimums, which also has no extra. Money shows ${strategy}.`,
    ...Object.entries(payoffs).map(plan),
  ];
}

export async function debtsReport(db: Database, extra?: string | null): Promise<ToolOutput> {
  const all = await readDebts(db);
  const { debts, currency, today } = all;
  const label = 'Looked at your debts';
  if (debts.length === 0)
    return { label, text: 'No card or loan is entered, which need not mean that there is none.' };
  if (extra?.startsWith('-')) throw new InputError('extra cannot be below zero.');
  const choices = await readPayoffChoices(db, all);
  const main = mainChoice(choices, currency);
  const compared = choices.map((choice): Compared => {
    const amount = extra && choice === main ? amountGiven(extra, choice.currency) : choice.extra;
    return { ...choice, extra: amount, payoffs: comparePayoffs(choice.debts, amount) };
  });
  const lines = [
    debts.some(({ owed }) => owed !== null) && `Total owed: ${plainTotal(all.owed, currency)}`,
    // Without terms they are unknown, not zero.
    choices.length > 0 && `Payments a month: ${plainTotal(all.monthlyPayment, currency)}`,
    choices.length > 0 && `Interest a month: ${plainTotal(all.monthlyInterest, currency)}`,
    ...debts.map(describe),
    ...compared.flatMap((one) => describePlans(one, today)),
    ...plainRates(all.rates, currency),
  ];
  const drawn = compared.find((one) => one.currency === main?.currency && one.payoffs.avalanche.ends);
  const plans = await db.payoffPlans.bulkGet(choices.map((choice) => choice.currency));
  const refs = [
    ...debts.flatMap(({ terms }) => (terms ? refTo('debts', terms.id) : [])),
    ...plans.flatMap((plan) => (plan ? refTo('payoffPlans', plan.id) : [])),
  ];
  const rows = debts.map(({ account, owed }) => [
    account.name,
    owed === null ? '' : formatMoney(owed, account.currency),
  ]);
  return {
    label,
    ...reportOf(
      'Debts',
      lines,
      debts.map(({ account }) => account),
      refs,
    ),
    view: drawn
      ? { type: 'chart', ...payoffChart(drawn.payoffs, drawn.currency, today) }
      : { type: 'table', columns: ['Debt', 'Owed'], rows },
  };
}
