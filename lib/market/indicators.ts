import type { Feed } from './feed';
import { usInflation } from './feeds/bls';
import { ecbSeries } from './feeds/ecb';
import { referenceRates } from './feeds/nyfed';
import { treasuryYields } from './feeds/treasury';

/** A published figure in per cent. */
export interface Indicator {
  name: string;
  feed: () => Feed;
  /** Its name among the feed's quotes. */
  quote: string;
  monthly?: boolean;
}

export const INDICATORS: Record<string, Indicator> = {
  'fed-funds': { name: 'Fed funds rate', feed: () => referenceRates, quote: 'EFFR' },
  sofr: { name: 'SOFR', feed: () => referenceRates, quote: 'SOFR' },
  'treasury-3m': { name: '3-month Treasury yield', feed: treasuryYields, quote: 'BC_3MONTH' },
  'treasury-2y': { name: '2-year Treasury yield', feed: treasuryYields, quote: 'BC_2YEAR' },
  'treasury-10y': { name: '10-year Treasury yield', feed: treasuryYields, quote: 'BC_10YEAR' },
  'treasury-30y': { name: '30-year Treasury yield', feed: treasuryYields, quote: 'BC_30YEAR' },
  'us-inflation': { name: 'US inflation', feed: () => usInflation, quote: 'inflation', monthly: true },
  'ecb-deposit': {
    name: 'ECB deposit rate',
    feed: () => ecbSeries('FM/D.U2.EUR.4F.KR.DFR.LEV'),
    quote: 'latest',
  },
  'euribor-3m': {
    name: '3-month Euribor, monthly average',
    feed: () => ecbSeries('FM/M.U2.EUR.RT.MM.EURIBOR3MD_.HSTA'),
    quote: 'latest',
    monthly: true,
  },
  'euro-inflation': {
    name: 'Euro area inflation',
    feed: () => ecbSeries('HICP/M.U2.N.000000.4D0.ANR'),
    quote: 'latest',
    monthly: true,
  },
};
