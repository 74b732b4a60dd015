import { formatDate } from '../../finance/dates';
import { formatMoney, type Minor, toDecimal } from '../../finance/money';
import { rebalance, type Slice } from '../../investments/allocation';
import { CLASS_NAMES } from '../../investments/classes';
import { type Holding, type Portfolio, readPortfolio } from '../../investments/portfolio';
import { readNetWorth, type WorthItem } from '../../net-worth/net-worth';
import type { Database } from '../../store/database';
import type { ToolView } from '../../store/records/message';
import type { ToolOutput } from '../tools/tool';
import { amountGiven } from './given';
import { plainApart, plainMoney, plainPercent, plainRates, plainTotal, reportOf } from './wording';

const MOST_HOLDINGS = 60;
const MONTHS_LISTED = 13;
const stale = (isStale: boolean): string => (isStale ? ' (STALE)' : '');

function describeHolding(holding: Holding): string {
  const { name, symbol, account, quantity, price, value, cost, gain, assetClass } = holding;
  const money = (amount: Minor): string => plainMoney(amount, account.currency);
  return [
    symbol ? `${name} (${symbol})` : name,
    account.name,
    `${assetClass ?? 'no class'}${holding.isGuessed ? ', guessed from its name' : ''}`,
    ...(quantity ? [`${quantity} units${price ? ` at ${price}` : ''}`] : []),
    `${money(value)} on ${holding.pricedAt}${stale(holding.isStale)}`,
    cost === undefined || gain === null ? 'cost unknown' : `cost ${money(cost)}, gain ${money(gain)}`,
  ].join(' | ');
}

function describeAccount({
  account: { name, currency },
  worth,
  isStale,
}: Portfolio['accounts'][number]): string {
  if (!worth) return `${name}: value unknown.`;
  const cash = worth.cash ? `, with cash of ${plainMoney(worth.cash, currency)}` : '';
  const unlisted = worth.unlisted
    ? `, of which ${plainMoney(worth.unlisted, currency)} is in no listed holding`
    : '';
  return `${name}: ${plainMoney(worth.amount, currency)} as of ${worth.asOf}${stale(isStale)}${cash}${unlisted}.`;
}

export async function investmentsReport(
  db: Database,
  newMoney?: string | null,
  buyOnly?: boolean | null,
): Promise<ToolOutput> {
  const portfolio = await readPortfolio(db);
  const { currency, accounts, holdings, allocation, cost, gain, withoutCost, unclassified } = portfolio;
  const label = 'Looked at your investments';
  if (accounts.length === 0)
    return { label, text: 'No investment is entered, which need not mean that there is none.' };
  const money = (amount: Minor): string => plainMoney(amount, currency);
  const slice = ({ assetClass, value, share, target, drift }: Slice): string =>
    `${assetClass}: ${money(value)}, ${plainPercent(share)}${target === null ? '' : `, target ${plainPercent(target)}, drift ${drift?.toFixed(1)} points`}`;
  const trades = rebalance(allocation, newMoney ? amountGiven(newMoney, currency) : 0, buyOnly ?? false);
  const lines = [
    `Total value: ${plainTotal(portfolio.value, currency)}`,
    cost !== null && gain !== null && `Cost: ${money(cost)}\nUnrealised gain: ${money(gain)}`,
    withoutCost > 0 && `${withoutCost} holdings have no cost, and are in neither cost nor gain.`,
    ...accounts.map(describeAccount),
    `The largest ${Math.min(MOST_HOLDINGS, holdings.length)} of ${holdings.length} holdings:`,
    ...holdings.slice(0, MOST_HOLDINGS).map(describeHolding),
    'Allocation:',
    ...allocation.map(slice),
    unclassified !== 0 &&
      `Without a class, and left out of the allocation and the trades: ${money(unclassified)}`,
    ...portfolio.concentration
      .filter((one) => one.isConcentrated)
      .map(({ name, share }) => `Concentrated: ${name} is ${plainPercent(share)} of the total.`),
    portfolio.target
      ? `Trades towards the target, before tax and fees:${trades.length === 0 ? ' none.' : ''}`
      : 'No target mix is set.',
    ...trades.map(
      ({ assetClass, amount }) =>
        `${amount < 0 ? 'Reduce' : 'Add to'} ${assetClass}: ${money(Math.abs(amount))}`,
    ),
    ...plainRates(portfolio.rates, currency),
  ];
  const points = [
    ...allocation.map(({ assetClass, value }) => ({
      label: CLASS_NAMES[assetClass],
      values: [toDecimal(value, currency)],
    })),
    ...(unclassified ? [{ label: 'No class yet', values: [toDecimal(unclassified, currency)] }] : []),
  ];
  return {
    label,
    ...reportOf(
      'Investments',
      lines,
      accounts.map(({ account }) => account),
    ),
    outsideText: true,
    view: {
      type: 'chart',
      kind: 'ranked',
      title: 'Investments by class',
      currency,
      series: ['Value'],
      points,
    },
  };
}

function describeItem(
  { account: { id, name, kind, currency }, amount, converted, asOf, isStale }: WorthItem,
  home: string,
): string {
  if (amount === null) return `${name} (${kind}, id ${id}): balance unknown, and not counted.`;
  const worth = converted === null ? ', with no rate' : `, which is ${plainMoney(converted, home)}`;
  return `${name} (${kind}, id ${id}): ${plainMoney(amount, currency)} as of ${asOf}${stale(isStale)}${currency === home ? '' : worth}.`;
}

export async function netWorthReport(db: Database): Promise<ToolOutput> {
  const { currency, total, assets, debts, items, apart, rates, history } = await readNetWorth(db);
  const label = 'Worked out your net worth';
  if (items.length === 0) return { label, text: 'No account is entered, so net worth is unknown, not zero.' };
  const isKnown = items.some(({ amount }) => amount !== null);
  const money = (amount: Minor): string => plainMoney(amount, currency);
  const listed = history
    .filter(({ date }, at) => at >= history.length - MONTHS_LISTED || date.endsWith('12-31'))
    .slice(0, -1);
  const lines = [
    ...(isKnown
      ? [`Net worth: ${money(total)}`, `Assets: ${money(assets)}`, `Debts: ${money(debts)}`]
      : ['No account has a balance, so net worth is unknown, not zero.']),
    apart.length > 0 && `Left out, with no exchange rate: ${plainApart(apart)}`,
    ...items.map((item) => describeItem(item, currency)),
    ...plainRates(rates, currency),
    listed.length > 0 &&
      'date | net worth | change since, leaving out accounts with no balance known then | how many those are',
    ...listed.map(
      (point) => `${point.date} | ${money(point.total)} | ${money(point.change)} | ${point.missing}`,
    ),
  ];
  const points = history.map((point) => ({
    label: formatDate(point.date, { month: 'short', year: 'numeric' }),
    values: [toDecimal(point.total, currency)],
  }));
  const rows = items.map(({ account, amount }) => [
    account.name,
    amount === null ? '' : formatMoney(amount, account.currency),
  ]);
  const view: ToolView =
    points.length > 1
      ? { type: 'chart', kind: 'area', title: 'Net worth', currency, series: ['Net worth'], points }
      : { type: 'table', columns: ['Account', 'Worth'], rows };
  return {
    label,
    ...reportOf(
      'Net worth',
      lines,
      items.map(({ account }) => account),
    ),
    view,
  };
}
