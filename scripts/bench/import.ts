import { ACTUAL, actualImport, NO_ACTUAL } from './actual';
import { check, type Figure, median, repeat, taskFigure, timeFigure, times } from './figure';
import { handOverFile, openMoney, storedRows, timeImport, writeCsv } from './import-file';
import { type SampleRow, sampleRows } from './sample-data';
import { inBrowser, longTasksDuring, type Run, settled } from './session';

const TIMES_FASTER = 30;
const MOST_GROWTH = 12;

type Spans = Record<'first' | 'again' | 'longTasks', number[]>;

const sumOf = (rows: Array<{ amount: number }>): number => rows.reduce((sum, { amount }) => sum + amount, 0);

async function importTwice(run: Run, rows: SampleRow[], runs: number): Promise<Spans> {
  const path = await writeCsv(run, 'statement', rows);
  const spans: Spans = { first: [], again: [], longTasks: [] };
  await repeat(runs, () =>
    inBrowser(run, 'connected', async ({ panel }) => {
      await openMoney(panel);
      await settled(panel);
      const longTasks = await longTasksDuring(panel, async () => {
        spans.first.push(await timeImport(panel, path));
        await panel.getByRole('button', { name: /^Spent/ }).waitFor();
        await panel.waitForTimeout(1000);
        spans.again.push(await timeImport(panel, path));
        await panel.getByText('Already imported').waitFor();
      });
      spans.longTasks.push(...longTasks);
      const stored = await storedRows(panel);
      check('Stored rows', stored.length, rows.length);
      check('Their sum', sumOf(stored), sumOf(rows));
      check('Most have a category', stored.filter((row) => row.categoryId).length > rows.length / 2, true);
    }),
  );
  return spans;
}

async function importUnannounced(run: Run, rows: SampleRow[]): Promise<number> {
  const path = await writeCsv(run, 'statement', rows);
  return inBrowser(run, 'connected', async ({ panel }) => {
    await openMoney(panel);
    await settled(panel);
    const ms = await timeImport(panel, path, handOverFile);
    check('Their sum', sumOf(await storedRows(panel)), sumOf(rows));
    return ms;
  });
}

function againstActual(what: string, ours: number[], theirs: number | undefined): Figure[] {
  const text = `${TIMES_FASTER} times faster`;
  if (theirs === undefined)
    return [{ what, measured: `${times(ours)}; ${NO_ACTUAL}`, target: { text, met: null } }];
  const ratio = theirs / median(ours);
  const measured = `${times(ours)}: ${ratio.toFixed(1)} times faster`;
  return [
    { what, measured, target: { text, met: ratio >= TIMES_FASTER } },
    timeFigure(`… in ${ACTUAL}`, [theirs]),
  ];
}

function growth(what: string, large: number[], small: number[]): Figure {
  const ratio = median(large) / median(small);
  return {
    what,
    measured: `${times(large)}: ${ratio.toFixed(1)} times as long`,
    target: { text: `${MOST_GROWTH} times 10,000 rows`, met: ratio <= MOST_GROWTH },
  };
}

export async function measureImport(run: Run): Promise<Figure[]> {
  const rows = sampleRows(10_000);
  const small = await importTwice(run, rows, 5);
  const unannounced = await repeat(3, () => importUnannounced(run, rows));
  const actual = await actualImport(run, rows);
  const large = await importTwice(run, sampleRows(100_000), 1);
  return [
    ...againstActual('Import 10,000 rows', small.first, actual?.first),
    timeFigure('… with the Worker’s start, as for a dropped file', unannounced),
    ...againstActual('Import them again', small.again, actual?.again),
    growth('Import 100,000 rows', large.first, small.first),
    growth('Import those again', large.again, small.again),
    taskFigure('Longest task during both', large.longTasks, 100),
  ];
}
