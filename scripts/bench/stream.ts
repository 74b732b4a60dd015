import { setTimeout as sleep } from 'node:timers/promises';
import { check, count, type Figure, taskFigure } from './figure';
import { HOUSEHOLDS, inHousehold } from './household';
import { sampleText, seeded } from './sample-data';
import { longTasksDuring, pressEnter, type Run, type Session, settled, typeMessage } from './session';

const CHUNK_MS = 10;
const MOST_LAG_MS = 1000;

/** About 1,000 chunks of a word each, with headings, lists and tables. */
function replyChunks(): string[] {
  const random = seeded(3);
  const rows = (): string =>
    Array.from({ length: 6 }, () => `| ${sampleText(random, 2)} | $${random(900)}.50 |`).join('\n');
  const section = (): string =>
    [
      `## ${sampleText(random, 3)}`,
      sampleText(random, 130),
      `- **${sampleText(random, 2)}** ${sampleText(random, 10)}\n- ${sampleText(random, 12)}`,
      `| Item | Amount |\n|---|---|\n${rows()}`,
    ].join('\n\n');
  return Array.from({ length: 5 }, section)
    .join('\n\n')
    .split(/(?<=\s)(?=\S)/);
}

async function stream({ fake }: Run, { panel }: Session): Promise<{ longTasks: number[]; lag: number }> {
  const chunks = replyChunks();
  const text = chunks.join('');
  const sent: Array<{ at: number; length: number }> = [];
  const beforeChunk = async (): Promise<void> => {
    const wait = (sent[0]?.at ?? 0) + sent.length * CHUNK_MS - Date.now();
    if (wait > 0) await sleep(wait);
    sent.push({ at: Date.now(), length: (sent.at(-1)?.length ?? 0) + (chunks[sent.length]?.length ?? 0) });
  };
  fake.reply({ text, chunks, beforeChunk });
  await panel.getByRole('article', { name: 'Claude' }).last().waitFor();
  await typeMessage(panel, 'How is my budget?');
  await settled(panel);
  const samples = await panel.evaluateHandle(() => {
    const stored: Array<{ at: number; length: number }> = [];
    setInterval(async () => {
      const [live] = await probe.result((await probe.store('liveText')).getAll());
      if (live) stored.push({ at: Date.now(), length: live.text.length });
    }, 50);
    return stored;
  });
  const longTasks = await longTasksDuring(panel, async () => {
    await pressEnter(panel);
    await panel.waitForTimeout(1000);
  });
  const shown = await panel.getByRole('article', { name: 'Claude' }).last().getByRole('table').count();
  check('Tables in the reply', shown, 5);
  const stored = await samples.jsonValue();
  // A chunk's lag ends when it is first seen in storage. The last few go straight into the finished reply.
  const lags = sent.flatMap(({ at, length }) => {
    const seen = stored.find((sample) => sample.length >= length);
    return seen ? seen.at - at : [];
  });
  check(
    'Chunks not seen in storage within the last second',
    sent.length - lags.length < 1000 / CHUNK_MS,
    true,
  );
  return { longTasks, lag: Math.max(...lags) };
}

export async function measureStreaming(run: Run): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const household of HOUSEHOLDS) {
    const { longTasks, lag } = await inHousehold(run, household, (session) => stream(run, session));
    figures.push(taskFigure(`Streaming, ${household}: longest task`, longTasks, 50), {
      what: '… storage behind by at most',
      measured: `${count(lag)} ms`,
      target: { text: `${count(MOST_LAG_MS)} ms`, met: lag <= MOST_LAG_MS },
    });
  }
  return figures;
}
