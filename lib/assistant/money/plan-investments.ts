import * as z from 'zod';
import { guessTestFor } from '../../figures/guessing';
import { calendarDateSchema, formatDate, localDate } from '../../finance/dates';
import { formatDecimal, formatPercent } from '../../finance/format-numbers';
import { currencySchema, decimalSchema, formatMoney } from '../../finance/money';
import { CLASS_NAMES, guessSecurity } from '../../investments/classes';
import { type HoldingInput, removeHolding, saveHolding, setTarget } from '../../investments/holdings';
import { readPortfolio } from '../../investments/portfolio';
import { InputError, validated } from '../../store/input-error';
import { requireNotFuture } from '../../store/past-date';
import { newRecord } from '../../store/records/common';
import { assetClassSchema, holdingKey, type Target, targetSchema } from '../../store/records/investment';
import { amountGiven, isNamed } from './given';
import { chooseAccount, fromTo, type Planner, planned, UNCHANGED } from './planned';

export const holdingInput = z
  .strictObject({
    account: z.string(),
    newAccount: z.boolean().nullish(),
    currency: currencySchema.nullish(),
    name: z.string().describe('Or the symbol of one that is held.'),
    symbol: z.string().nullish(),
    quantity: decimalSchema.nullish(),
    price: decimalSchema.nullish(),
    value: decimalSchema.nullish().describe('In place of a quantity and a price.'),
    date: calendarDateSchema.nullish().describe('Of the price or value. Today by default.'),
    cost: decimalSchema.nullish().describe('Of the whole position.'),
    assetClass: assetClassSchema.nullish(),
    isFund: z.boolean().nullish(),
    remove: z.boolean().nullish(),
  })
  .describe('Add, change or remove a holding. What is left out stays.');

export const planHolding: Planner<typeof holdingInput> = async (given, { db, origin }) => {
  const account = await chooseAccount(
    db,
    given.account,
    given.newAccount ? 'investment' : null,
    given.currency,
  );
  const { currency, refs } = account;
  const [old, twin] = (await readPortfolio(db)).holdings.filter(
    ({ account: { id }, key, name }) =>
      id === account.existing?.id && (isNamed(key, given.symbol ?? given.name) || isNamed(name, given.name)),
  );
  if (twin)
    throw new InputError(
      'The account lists that more than once. The user can edit each in Money, under Investments.',
    );
  if (given.remove) {
    if (!old) throw new InputError('The account has no such holding.');
    return planned(`Remove “${old.name}” from ${account.name}`, true, refs, () =>
      removeHolding(db, origin, old.account.id, old.at),
    );
  }
  const names = { name: old?.name ?? given.name, symbol: given.symbol ?? old?.symbol };
  const assetClass = given.assetClass ?? (typeof given.isFund === 'boolean' ? old?.assetClass : null);
  const isGuess = await guessTestFor(db, origin);
  const keepsGuess =
    old?.guessed && (!(given.price || given.value) || (old.cost !== undefined && !given.cost));
  const input: HoldingInput = {
    ...names,
    guessed: keepsGuess || isGuess([given.price, given.value, given.cost], currency, names.name),
    quantity: given.quantity ?? old?.quantity,
    price: given.price ?? (given.value ? undefined : old?.price),
    value: given.value
      ? amountGiven(given.value, currency)
      : given.quantity || given.price
        ? undefined
        : old?.value,
    cost: given.cost ? amountGiven(given.cost, currency) : old?.cost,
    date: given.date ?? (old && !given.price && !given.value ? old.pricedAt : localDate()),
    security: assetClass
      ? { assetClass, isFund: given.isFund ?? (old ?? guessSecurity(names)).isFund }
      : undefined,
  };
  requireNotFuture(input.date);
  if (input.value === undefined && !(input.quantity && input.price))
    throw new InputError('Give a quantity and a price, or else the value.');
  const shown = ({ quantity, price, value = 0, cost, date }: HoldingInput): string =>
    `${quantity && price ? `${formatDecimal(quantity)} at ${formatDecimal(price)} ${currency}` : formatMoney(value, currency)} on ${formatDate(date)}${cost === undefined ? '' : `, bought for ${formatMoney(cost, currency)}`}`;
  const before = old && shown({ ...old, date: old.pricedAt });
  const isMoved = before !== shown(input);
  const { security } = input;
  const isReclassed = security && (security.assetClass !== old?.assetClass || security.isFund !== old.isFund);
  const isRenamed = old !== undefined && holdingKey(names) !== old.key;
  if (!isMoved && !isReclassed && !isRenamed) return UNCHANGED;
  // A class holds for the security in every account.
  const known = security && (await db.securities.get(holdingKey(names)));
  const replacesClass =
    known && (known.assetClass !== security.assetClass || known.isFund !== security.isFund);
  const parts = [
    isMoved && fromTo(before, shown(input)),
    isRenamed && `with the symbol ${names.symbol}`,
    isReclassed &&
      `as ${CLASS_NAMES[security.assetClass].toLowerCase()}${security.isFund ? ' (a fund)' : ''}`,
  ];
  return planned(
    `Set “${names.name}” in ${account.existing ? '' : 'the new account '}${account.name} ${parts.filter(Boolean).join(', ')}`,
    Boolean((old && isMoved) || isRenamed || replacesClass),
    refs,
    () => saveHolding(db, origin, account.where, input, old?.at),
  );
};

export const targetInput = z
  .array(z.strictObject({ assetClass: assetClassSchema, percent: z.number() }))
  .describe('The whole target mix, adding up to 100.');

export const planTarget: Planner<typeof targetInput> = async (input, { db, origin }) => {
  const { shares } = validated(targetSchema, {
    ...newRecord(),
    shares: Object.fromEntries(input.map(({ assetClass, percent }) => [assetClass, percent])),
  });
  const shown = (mix: Target['shares']): string =>
    assetClassSchema.options
      .flatMap((one) =>
        mix[one]
          ? `${formatPercent(mix[one], { maximumFractionDigits: 6 })} ${CLASS_NAMES[one].toLowerCase()}`
          : [],
      )
      .join(', ');
  const [old] = await db.targets.toArray();
  if (old && shown(old.shares) === shown(shares)) return UNCHANGED;
  return planned(
    `Set the target mix ${fromTo(old && shown(old.shares), shown(shares))}`,
    old !== undefined,
    [],
    () => setTarget(db, origin, shares),
  );
};
