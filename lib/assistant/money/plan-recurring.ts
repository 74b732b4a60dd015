import * as z from 'zod';
import { guessTestFor } from '../../figures/guessing';
import { calendarDateSchema, formatDate } from '../../finance/dates';
import { decimalSchema, formatMoney, toDecimal } from '../../finance/money';
import { decideSeries, type RecurringInput, saveRecurring } from '../../recurring/decisions';
import { readRecurring } from '../../recurring/recurring';
import { CADENCES } from '../../recurring/schedule';
import { InputError } from '../../store/input-error';
import { cadenceSchema } from '../../store/records/recurring';
import { amountGiven, isNamed } from './given';
import { chooseAccount, fromTo, type Planner, planned, UNCHANGED } from './planned';
import { seriesRefs } from './read-recurring';

export const recurringInput = z
  .strictObject({
    id: z.string().nullish().describe('From read_finances. Leave it out to add one.'),
    state: z.enum(['confirmed', 'dismissed']).nullish(),
    account: z.string().nullish(),
    payee: z.string().nullish(),
    amount: decimalSchema.nullish().describe('Money out is negative.'),
    cadence: cadenceSchema.nullish(),
    nextDate: calendarDateSchema.nullish(),
  })
  .describe('Confirm, dismiss, correct or add a recurring payment.');

export const planRecurring: Planner<typeof recurringInput> = async (
  { id, state, ...given },
  { db, origin },
) => {
  const all = (await readRecurring(db)).series;
  const old = all.find((series) => series.id === id);
  if (id && !old)
    throw new InputError('No recurring payment has that id. Read the recurring section for them.');
  const isEdit = Object.values(given).some(Boolean);
  if (state === 'dismissed' && (isEdit || !old))
    throw new InputError('To dismiss one, give only its id and state.');
  if (old && !isEdit) {
    if (!state || old.state === state) return UNCHANGED;
    const summary = `${state === 'confirmed' ? 'Confirm' : 'Dismiss'} the recurring payment “${old.payee}”`;
    return planned(summary, old.state !== 'detected', seriesRefs(old), () =>
      decideSeries(db, origin, [old], state),
    );
  }
  const account = given.account ? (await chooseAccount(db, given.account)).existing : old?.account;
  const payee = given.payee ?? old?.payee;
  const amount = account && given.amount ? amountGiven(given.amount, account.currency) : old?.amount;
  const cadence = given.cadence ?? old?.schedule.cadence;
  const nextDate = given.nextDate ?? old?.nextDate;
  if (!account || !payee || !amount || !cadence || !nextDate)
    throw new InputError('A new one needs account, payee, amount, cadence and nextDate.');
  if (old && old.account.id !== account.id)
    throw new InputError('It stays with its account. Dismiss it and add another.');
  const twin = all.find(
    (series) =>
      !old && series.account.id === account.id && isNamed(series.payee, payee) && series.amount === amount,
  );
  if (twin) throw new InputError(`That is listed already, with the id ${twin.id}.`);
  const isKept = amount === old?.amount && !(await db.recurring.get(old.id))?.guessed;
  const isGuess = await guessTestFor(db, origin);
  const guessed = isKept
    ? undefined
    : isGuess([toDecimal(amount, account.currency)], account.currency, payee);
  const input = { accountId: account.id, payee, amount, cadence, nextDate, guessed };
  const shown = (one: Omit<RecurringInput, 'accountId' | 'payee'>): string =>
    `${formatMoney(one.amount, account.currency, { signDisplay: 'always' })} ${CADENCES[one.cadence].name.toLowerCase()}, next on ${formatDate(one.nextDate)}`;
  const summary = `Set “${payee}” in ${account.name} ${fromTo(old && shown({ ...old, cadence: old.schedule.cadence }), shown(input))}`;
  return planned(summary, old !== undefined && old.state !== 'detected', old ? seriesRefs(old) : [], () =>
    saveRecurring(db, origin, input, old),
  );
};
