import { check, type Figure, repeat, timeFigure } from './figure';
import { HOUSEHOLDS, inHousehold } from './household';
import { pressEnter, type Run, type Session, typeMessage } from './session';

const RUNS = 11;
const MOST_MS = 30;
/** A rule finds its specialist, so no call goes before the reply's. */
const QUESTION = 'How is my budget?';

async function timeSending({ fake }: Run, { panel, worker }: Session): Promise<Record<string, number[]>> {
  const left = await worker.evaluateHandle(() => {
    const moments: number[] = [];
    const send = globalThis.fetch;
    globalThis.fetch = (input, init) => {
      if (String(input).includes('/v1/messages')) moments.push(Date.now());
      return send(input, init);
    };
    return moments;
  });
  const once = async (): Promise<number> => {
    await typeMessage(panel, QUESTION);
    fake.requests.length = 0;
    const pressed = await pressEnter(panel);
    check('The first request', fake.requests[0]?.kind, 'chat');
    return Number((await left.evaluate((moments) => moments.splice(0)))[0]) - pressed;
  };
  const inLongChat = await repeat(RUNS, once);
  const inNewChat = await repeat(RUNS, async () => {
    await panel.getByRole('button', { name: 'New chat', exact: true }).click();
    return once();
  });
  return { 'new chat': inNewChat, '500-message chat': inLongChat };
}

export async function measureSending(run: Run): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const household of HOUSEHOLDS) {
    const spans = await inHousehold(run, household, (session) => timeSending(run, session));
    for (const [chat, runs] of Object.entries(spans))
      figures.push(timeFigure(`Enter until the request leaves, ${household}, ${chat}`, runs, MOST_MS));
  }
  return figures;
}
