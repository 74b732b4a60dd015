import Papa from 'papaparse';
import { monthRange } from '../../finance/dates';
import { type Feed, newestQuote, type Quotes } from '../feed';

function read(body: string): Quotes {
  const { data, meta } = Papa.parse<Record<string, string | undefined>>(body, {
    header: true,
    delimiter: ',',
  });
  if (!meta.fields?.includes('OBS_VALUE')) throw new Error('There is no OBS_VALUE column.');
  const latest = newestQuote(
    data.map(({ TIME_PERIOD: period = '', OBS_VALUE: value }) => ({
      date: /^\d{4}-\d\d$/.test(period) ? monthRange(period).to : period,
      value,
    })),
  );
  return latest ? { latest } : {};
}

/** `series` is a dataflow and a key, such as `FM/D.U2.EUR.4F.KR.DFR.LEV`. */
export function ecbSeries(series: string): Feed {
  return {
    source: 'ecb',
    name: series,
    path: `/service/data/${series}?format=csvdata&lastNObservations=3`,
    lifetimeHours: 12,
    read,
  };
}
