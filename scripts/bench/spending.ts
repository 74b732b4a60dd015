import { toDecimal } from '../../lib/finance/money';
import { ACTUAL, actualSpending, NO_ACTUAL } from './actual';
import { check, type Figure, median, repeat, timeFigure, times } from './figure';
import { inHousehold } from './household';
import { openMoney, timeImport, writeCsv } from './import-file';
import { sampleRows } from './sample-data';
import { ask, inBrowser, type Run, type Session } from './session';

/** The first is the cold one. */
const RUNS = 16;
/** Claude is never quicker. With no wait, the panel would still be drawing the question. */
const ANSWER_MS = 300;
const CALL = { name: 'query_transactions', input: { flow: 'spending', groupBy: ['payee', 'month'] } };

/** Claude calls the tool in a chat. The span is from its first read until the worker turns to storing its result. */
async function timeTool({ fake }: Run, { panel, worker }: Session, expected: string): Promise<number[]> {
  const spans = await worker.evaluateHandle(() => {
    const ended: number[] = [];
    const open = IDBTransaction.prototype.objectStore;
    let start: number | undefined;
    IDBTransaction.prototype.objectStore = function (name) {
      if (name === 'imports' && this.mode === 'readonly') start ??= performance.now();
      if (name === 'messages' && this.mode === 'readwrite' && start !== undefined) {
        ended.push(performance.now() - start);
        start = undefined;
      }
      return open.call(this, name);
    };
    return ended;
  });
  await repeat(RUNS, async () => {
    fake.reply({ tools: [CALL], delayMs: ANSWER_MS }, 'Here it is.');
    await ask(panel, 'My spending?');
    const result = JSON.stringify(
      fake.requests.findLast(({ kind }) => kind === 'chat')?.body.messages.at(-1),
    );
    check(`The result holds "${expected}"`, result.includes(expected), true);
  });
  const ms = await spans.jsonValue();
  check('Timed calls', ms.length, RUNS);
  return ms;
}

export async function measureSpending(run: Run): Promise<Figure[]> {
  const rows = sampleRows(10_000);
  const spent = rows.reduce((sum, { amount }) => sum - Math.min(amount, 0), 0);
  const ours = await inBrowser(run, 'connected', async (session) => {
    await openMoney(session.panel);
    await timeImport(session.panel, await writeCsv(run, 'statement', rows));
    await session.panel.getByRole('button', { name: 'Chat', exact: true }).click();
    return timeTool(run, session, `Spending: ${toDecimal(spent, 'USD')} USD`);
  });
  const theirs = (await actualSpending(run, rows, spent, RUNS))?.slice(1);
  const heavy = await inHousehold(run, 'heavy', async (session) => {
    await session.panel.getByRole('button', { name: 'New chat', exact: true }).click();
    return timeTool(run, session, '98000 lines match');
  });
  const warm = ours.slice(1);
  return [
    {
      what: 'Spending by payee and month, 10,000 rows, warm',
      measured: theirs ? times(warm) : `${times(warm)}; ${NO_ACTUAL}`,
      target: { text: 'no slower than Actual', met: theirs ? median(warm) <= median(theirs) : null },
    },
    ...(theirs ? [timeFigure(`… in ${ACTUAL}`, theirs)] : []),
    timeFigure('… cold', ours.slice(0, 1)),
    timeFigure('… heavy household, warm', heavy.slice(1)),
  ];
}
