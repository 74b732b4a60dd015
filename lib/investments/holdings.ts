import { type CalendarDate, localDate } from '../finance/dates';
import { decimalSchema, type Minor } from '../finance/money';
import { accountFor, type ValuedAccount } from '../net-worth/entries';
import type { Database } from '../store/database';
import { InputError } from '../store/input-error';
import { requireNotFuture } from '../store/past-date';
import type { Account, Position } from '../store/records/account';
import type { Activity, Origin } from '../store/records/activity';
import { newRecord } from '../store/records/common';
import type { Security, Target } from '../store/records/investment';
import { holdingKey } from '../store/records/investment';
import { type Change, write } from '../store/write';
import { REST_OF_ACCOUNT } from './classes';
import { putPrice } from './prices';
import { type PricedPosition, readPriceBook, valueAtPrice, worthHistory } from './valuation';

/** Give a quantity and a price, or else a value. */
export interface HoldingInput extends Omit<Position, 'value' | 'pricedAt'> {
  value?: Minor;
  date: CalendarDate;
  security?: Pick<Security, 'assetClass' | 'isFund'>;
}

const isRest = ({ name }: Position): boolean => name === REST_OF_ACCOUNT;

async function positionsNow(db: Database, account: Account): Promise<PricedPosition[]> {
  const [worth] = await worthHistory(db, account, [localDate()], await readPriceBook(db));
  if (!worth) return [];
  const stated = await db.balances.where({ accountId: account.id }).sortBy('date');
  // A statement's balance is the account's cash, which goes on counting beside the holdings.
  if (worth.unlisted <= 0 || stated.at(-1)?.source === 'statement') return worth.positions;
  const value = worth.unlisted + (worth.positions.find(isRest)?.value ?? 0);
  return [
    ...worth.positions.filter((one) => !isRest(one)),
    { name: REST_OF_ACCOUNT, value, pricedAt: worth.asOf },
  ];
}

/** Earlier lists stay as they were, so history does not change. */
async function list(db: Database, change: Change, accountId: string, positions: Position[]): Promise<void> {
  const earlier = [
    ...(await db.holdings.where({ accountId }).toArray()),
    ...(await db.balances.where({ accountId }).toArray()),
  ];
  const createdAt = Math.max(Date.now(), ...earlier.map((other) => other.createdAt + 1));
  await change.add('holdings', { ...newRecord(), createdAt, accountId, date: localDate(), positions });
}

function valueOfInput(
  { quantity, price, value }: HoldingInput,
  old: Position | undefined,
  account: Account,
): Minor {
  if (quantity === undefined || price === undefined) {
    if (value === undefined) throw new InputError('Give a quantity and a price, or else the value.');
    return value;
  }
  if (![quantity, price].every((figure) => decimalSchema.safeParse(figure).success) || Number(price) < 0)
    throw new InputError('The quantity and the price must be plain numbers, and the price not below zero.');
  // A statement's own value stands while its quantity and price do.
  if (old?.quantity === quantity && old.price === price) return old.value;
  return valueAtPrice(old ?? { name: '', value: 0 }, quantity, price, account.currency);
}

/** Adds a holding, or replaces the one at place `at` in the account's positions. */
export function saveHolding(
  db: Database,
  origin: Origin,
  where: ValuedAccount['account'],
  input: HoldingInput,
  at?: number,
): Promise<Activity | null> {
  return write(db, origin, at === undefined ? 'Added a holding' : 'Edited a holding', async (change) => {
    const { date, security, ...fields } = input;
    requireNotFuture(date);
    if ((fields.cost ?? 0) < 0) throw new InputError('The cost cannot be below zero.');
    const account = await accountFor(db, change, where);
    if (account.kind !== 'investment') throw new InputError('Holdings belong in an investment account.');
    const positions = await positionsNow(db, account);
    const old = at === undefined ? undefined : positions[at];
    if (at !== undefined && !old) throw new InputError('That holding has been removed.');
    if (!old && positions.some((one) => holdingKey(one) === holdingKey(fields)))
      throw new InputError('The account holds that already. Edit it instead.');
    const position = { ...fields, value: valueOfInput(input, old, account), pricedAt: date };
    change.subject = position.name;
    const others = positions.flatMap((one) => {
      if (one === old) return [position];
      if (old || !isRest(one)) return [one];
      return one.value > position.value ? [{ ...one, value: one.value - position.value }] : [];
    });
    const differs = (field: keyof Position): boolean => old?.[field] !== position[field];
    const { quantity, price, guessed } = position;
    const isRepriced =
      old && quantity && price && Number(price) > 0 && (differs('price') || differs('pricedAt'));
    if (isRepriced)
      await putPrice(change, {
        symbol: holdingKey(position),
        currency: account.currency,
        date,
        price,
        guessed,
      });
    // A newer price alone says nothing of what is held today, so the list keeps its date.
    const priceFields = isRepriced && date > old.pricedAt ? [] : (['price', 'value', 'pricedAt'] as const);
    const isConfirmed = old?.guessed && !guessed;
    if (isConfirmed || (['name', 'symbol', 'quantity', 'cost', ...priceFields] as const).some(differs))
      await list(db, change, account.id, old ? others : [...others, position]);
    if (security) await change.put('securities', holdingKey(position), security);
  });
}

export function removeHolding(
  db: Database,
  origin: Origin,
  accountId: string,
  at: number,
): Promise<Activity | null> {
  return write(db, origin, 'Removed a holding', async (change) => {
    const positions = await positionsNow(db, await accountFor(db, change, { id: accountId }));
    if (!positions[at]) throw new InputError('That holding has been removed.');
    change.subject = positions[at].name;
    await list(db, change, accountId, positions.toSpliced(at, 1));
  });
}

export function setTarget(db: Database, origin: Origin, shares: Target['shares']): Promise<Activity | null> {
  return write(db, origin, 'Set a target mix', (change) => change.put('targets', 'portfolio', { shares }));
}
