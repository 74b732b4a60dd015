import type { Minor } from '../finance/money';
import { InputError } from '../store/input-error';
import { type AssetClass, assetClassSchema, type Target } from '../store/records/investment';

/** Shares are in percent, and drift in percentage points. */
export interface Slice {
  assetClass: AssetClass;
  value: Minor;
  share: number;
  target: number | null;
  drift: number | null;
  /** The largest holding of the class, which is the natural one to trade. */
  largest: string | null;
}

export interface Concentration {
  key: string;
  name: string;
  value: Minor;
  share: number;
  /** One company, coin or the like: a fund spreads its risk, and cash has none of this kind. */
  isSingle: boolean;
  /** It is single, and a tenth of the portfolio or more. */
  isConcentrated: boolean;
}

/** To buy, or when negative to sell. */
export interface Trade extends Pick<Slice, 'assetClass' | 'largest'> {
  amount: Minor;
}

interface Held {
  key: string;
  name: string;
  symbol?: string;
  converted: Minor | null;
  assetClass: AssetClass | null;
  isFund: boolean;
}

const CONCENTRATED_SHARE = 10;
const worthOf = (holdings: Held[]): Minor =>
  holdings.reduce((sum, { converted }) => sum + (converted ?? 0), 0);

/** `holdings` come largest first. */
export function allocationOf(holdings: Held[], cash: Minor, target: Target['shares'] | null): Slice[] {
  const total = cash + worthOf(holdings.filter(({ assetClass }) => assetClass));
  if (total <= 0) return [];
  return assetClassSchema.options.flatMap((assetClass) => {
    const own = holdings.filter((holding) => holding.assetClass === assetClass);
    const value = worthOf(own) + (assetClass === 'cash' ? cash : 0);
    const share = (value / total) * 100;
    const aim = target && (target[assetClass] ?? 0);
    const largest = own[0] ? own[0].symbol || own[0].name : null;
    return value === 0 && !aim
      ? []
      : [{ assetClass, value, share, target: aim, drift: aim === null ? null : share - aim, largest }];
  });
}

export function concentrationOf(holdings: Held[], total: Minor): Concentration[] {
  if (total <= 0) return [];
  return [
    ...Map.groupBy(
      holdings.filter(({ converted }) => converted !== null),
      ({ key }) => key,
    ),
  ]
    .map(([key, same]) => {
      const value = worthOf(same);
      const share = (value / total) * 100;
      const isSingle = same.some(({ isFund, assetClass }) => !isFund && assetClass !== 'cash');
      return {
        key,
        name: same[0]?.name ?? key,
        value,
        share,
        isSingle,
        isConcentrated: isSingle && share >= CONCENTRATED_SHARE,
      };
    })
    .sort((a, b) => b.value - a.value);
}

/** Parts in proportion to the weights that add up exactly. */
function apportion(total: Minor, weights: number[]): Minor[] {
  const whole = weights.reduce((sum, weight) => sum + weight, 0);
  let passed = 0;
  let given = 0;
  return weights.map((weight) => {
    passed += weight;
    const part = Math.round(total * (passed / whole)) - given;
    given += part;
    return part;
  });
}

/** Sales first, then purchases, adding up to `added`. With `buyOnly`, the new money goes where most is lacking. */
export function rebalance(allocation: Slice[], added: Minor = 0, buyOnly = false): Trade[] {
  if (added < 0) throw new InputError('New money cannot be below zero.');
  if (!allocation.some(({ target }) => target) || (buyOnly && added === 0)) return [];
  const total = allocation.reduce((sum, { value }) => sum + value, added);
  const aims = apportion(
    total,
    allocation.map(({ target }) => target ?? 0),
  );
  const gaps = allocation.map(({ value }, at) => (aims[at] ?? 0) - value);
  const amounts = buyOnly
    ? apportion(
        added,
        gaps.map((gap) => Math.max(0, gap)),
      )
    : gaps;
  return allocation
    .map(({ assetClass, largest }, at) => ({ assetClass, largest, amount: amounts[at] ?? 0 }))
    .filter(({ amount }) => amount !== 0)
    .sort((a, b) => Math.sign(a.amount) - Math.sign(b.amount) || Math.abs(b.amount) - Math.abs(a.amount));
}
