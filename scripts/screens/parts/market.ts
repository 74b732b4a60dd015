import { addDays, localDate } from '../../../lib/finance/dates';
import { chart, euroRates, startFakeMarket } from '../../../tests/support/market';
import { putRow, storedRows } from '../storage';
import type { Part, Shot, Walk } from '../walk';

const POSITIONS = `Positions as of ${addDays(localDate(), -5)}
Symbol,Name,Quantity,Price,Market Value
SMPL,Sample World Stock Fund,120,101.50,12180.00
SMPB,Sample Bond Fund,80,50.00,4000.00`;
const EURO_BY_DAY = ['1.1204', '1.1251', '1.1187', '1.1302', '1.1376', '1.1341', '1.1448', '1.1523'];

async function feeds(walk: Walk, shot: Shot): Promise<void> {
  await walk.press('Money');
  await walk.see('Start with one statement');
  await walk.attach('positions.csv', POSITIONS);
  await walk.press('Import 2 holdings', 'Investments', 'Use live prices');
  await shot('prices-offer');
  await walk.press('Switch on Yahoo Finance');
  await walk.see('120 × 104.25');
  await shot('live-prices');
  await walk.press('Net worth', 'Add an asset or debt');
  await walk.choose('Currency', 'EUR');
  await walk.fill({ Name: 'Flat by the sea', 'Total value today': '100000' });
  await walk.submit();
  await walk.press('Fetch exchange rates', 'Switch on Frankfurter');
  await walk.see('From Frankfurter');
  await shot('live-rates');
}

async function watches(walk: Walk, shot: Shot): Promise<void> {
  await walk.press('Signals', 'New signal', 'An exchange rate');
  await walk.fill({ Level: '1.15' });
  await walk.see('Now $');
  await shot('rate-form');
  await walk.submit();
  await walk.see('Got it');
  const [check] = await storedRows(walk.page, 'signalChecks');
  const trail = EURO_BY_DAY.map((value, at) => ({
    date: addDays(localDate(), at + 1 - EURO_BY_DAY.length),
    value,
  }));
  await putRow(walk.page, 'signalChecks', { ...check, trail });
  await walk.press('Signals', 'New signal', 'A share price');
  await walk.fill({ Ticker: 'SMPL', 'Price, in the currency it trades in': '120' });
  await walk.submit();
  await walk.see('$104.25');
  await shot('signals');
  await walk.press(/^EUR to USD/);
  await walk.see('History');
  await shot('chart-over-days');
  await walk.press('Settings');
  await shot('sources-on');
}

export const market: Part = async (walk, shot) => {
  const source = await startFakeMarket();
  try {
    source.answer('/v2/rates', { body: euroRates(localDate(), { USD: Number(EURO_BY_DAY.at(-1)) }) });
    source.answer('/chart/SMPL', { body: chart(104.25) });
    await walk.press('Skip for now', 'Settings');
    // Before anything is switched on, so that no real source is asked.
    for (const id of ['frankfurter', 'yahoo']) {
      await walk.press('Use a mirror');
      await walk.choose('Source', id);
      await walk.fill({ Address: source.url });
      await walk.submit();
    }
    await feeds(walk, shot);
    await watches(walk, shot);
  } finally {
    await source.close();
  }
};
