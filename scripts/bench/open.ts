import { MOST_FIRST_SCRIPT_BYTES, scriptBytesUntil } from '../../tests/support/first-script';
import { count, type Figure, median, repeat, timeFigure, times } from './figure';
import { HOUSEHOLDS, inHousehold } from './household';
import { inBrowser, type Run, type Session, settled } from './session';

const RUNS = 7;
const MOST_RATIO = 1.3;

function timeOpening({ app }: Session): Promise<number[]> {
  return repeat(RUNS, async () => {
    await app.closePanel();
    const panel = await app.openPanel();
    const ms = await (await panel.waitForFunction(() => probe.typeableAt)).jsonValue();
    await settled(panel);
    return Number(ms);
  });
}

export async function measureOpening(run: Run): Promise<Figure[]> {
  const empty = await inBrowser(run, 'connected', timeOpening);
  const figures = [timeFigure('Panel open until one can type, empty', empty)];
  for (const household of HOUSEHOLDS) {
    const runs = await inHousehold(run, household, timeOpening);
    const ratio = median(runs) / median(empty);
    figures.push({
      what: `… ${household} household`,
      measured: `${times(runs)}: ${ratio.toFixed(2)} times as long`,
      target: { text: `${MOST_RATIO} times empty`, met: ratio <= MOST_RATIO },
    });
  }
  return figures;
}

export async function measureScript(run: Run): Promise<Figure[]> {
  const sizes = await inBrowser(run, 'first-run', async ({ app, panel }) => {
    const firstRun = await scriptBytesUntil(app, 'API key');
    await app.connect(panel);
    return { 'first run': firstRun, Chat: await scriptBytesUntil(app, 'Message') };
  });
  return Object.entries(sizes).map(([screen, bytes]) => ({
    what: `Script loaded before the first screen, ${screen}`,
    measured: `${count(bytes / 1000)} kB`,
    target: { text: `${MOST_FIRST_SCRIPT_BYTES / 1000} kB`, met: bytes <= MOST_FIRST_SCRIPT_BYTES },
  }));
}
