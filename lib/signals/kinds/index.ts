import { InputError } from '../../store/input-error';
import type { Kind } from '../kind';
import { billDue } from './bill-due';
import { budgetPace } from './budget-pace';
import { budgetUsed } from './budget-used';
import { chargedTwice } from './charged-twice';
import { concentration } from './concentration';
import { cryptoPrice } from './crypto-price';
import { deadline } from './deadline';
import { drift } from './drift';
import { exchangeRate } from './exchange-rate';
import { goalBehind } from './goal-behind';
import { interestOrInflation } from './interest-or-inflation';
import { largePayment } from './large-payment';
import { lowBalance } from './low-balance';
import { lowForecast } from './low-forecast';
import { newSubscription } from './new-subscription';
import { portfolioMove } from './portfolio-move';
import { priceRise } from './price-rise';
import { question } from './question';
import { sharePrice } from './share-price';
import { staleData } from './stale-data';

/** In the order in which they are offered. */
export const KINDS: Kind[] = [
  budgetUsed,
  budgetPace,
  lowBalance,
  lowForecast,
  largePayment,
  chargedTwice,
  newSubscription,
  priceRise,
  billDue,
  deadline,
  staleData,
  goalBehind,
  drift,
  concentration,
  portfolioMove,
  exchangeRate,
  interestOrInflation,
  cryptoPrice,
  sharePrice,
  question,
];

export function kindOf({ kind: id }: { kind: string }): Kind {
  const kind = KINDS.find((one) => one.id === id);
  if (!kind) throw new InputError('This version of NeoCash does not know this kind of signal.');
  return kind;
}
