import type { Position } from '../store/records/account';
import type { AssetClass } from '../store/records/investment';
import { holdingKey } from '../store/records/investment';

export const CLASS_NAMES: Record<AssetClass, string> = {
  stocks: 'Stocks',
  international: 'International stocks',
  bonds: 'Bonds',
  cash: 'Cash',
  property: 'Property',
  commodities: 'Commodities',
  crypto: 'Crypto',
  other: 'Other',
};

/** Holds what a stated total had beyond its listed holdings, so that listing one does not shrink the account. */
export const REST_OF_ACCOUNT = 'Rest of the account';

/** The first that fits a holding's symbol or name. A mixed fund fits none, and is left to the user. */
const HINTS: Array<[AssetClass | null, symbols: string, name: RegExp]> = [
  [null, '', /\b(target|balanced|lifestrategy|retirement|allocation|multi.asset)\b/i],
  ['cash', 'SPAXX FDRXX VMFXX SWVXX CASH', /\b(money market|sweep|cash reserves?)\b|^cash\b/i],
  [
    'bonds',
    'BND BNDX AGG TLT IEF SHY TIP VTIP LQD MUB VBTLX FXNAX',
    /\b(bonds?|treasury|gilts?|fixed income)\b/i,
  ],
  ['crypto', 'BTC ETH IBIT FBTC', /\b(bitcoin|ethereum|crypto)\b/i],
  ['property', 'VNQ SCHH VGSLX', /\b(reit|real estate)\b/i],
  ['commodities', 'GLD IAU SLV', /\b(commodit\w+|(gold|silver) (trust|shares|etc|etf|bullion))\b/i],
  [
    'international',
    'VXUS VEA VWO VEU IXUS IEFA IEMG EFA EEM VTIAX FTIHX',
    /\b(international|intl|emerging|ex.us)\b.*\b(stock|equity|index|markets?|etf|fund)\b/i,
  ],
  [
    'stocks',
    'VTI VOO VT VUG VTV VYM SPY IVV ITOT IWM QQQ SCHB SCHD VTSAX VFIAX FXAIX FSKAX VWRL VWCE',
    /\b(stocks?|equity|s&p|nasdaq|ftse|msci|total market|(large|mid|small).cap|inc|corp\w*|plc|ltd|ag|sa|nv)\b/i,
  ],
];
const FUND = /\b(funds?|fd|etfs?|etc|index|idx|trust|portfolio|ucits|admiral|target|balanced|treasury)\b/i;

/** A guess from the symbol and name, which holds until the user says otherwise. */
export function guessSecurity(position: Pick<Position, 'symbol' | 'name'>): {
  assetClass: AssetClass | null;
  isFund: boolean;
} {
  const key = holdingKey(position);
  const listed = HINTS.find(([, symbols]) => symbols.split(' ').includes(key));
  const assetClass = (listed ?? HINTS.find(([, , name]) => name.test(position.name)))?.[0] ?? null;
  return {
    assetClass,
    isFund: listed ? assetClass !== 'crypto' : FUND.test(position.name) || position.name === REST_OF_ACCOUNT,
  };
}
