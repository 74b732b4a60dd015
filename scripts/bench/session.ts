import { cp, mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page, Worker } from '@playwright/test';
import { type FakeAnthropic, startFakeAnthropic } from '../../tests/fake-anthropic';
import { App } from '../../tests/support/app';
import { BUILD } from '../../tests/support/chromium';
import { check } from './figure';
import { PROBE } from './probe';

/** What the parts of one run share. */
export interface Run {
  /** Removed when the run ends. */
  scratch: string;
  fake: FakeAnthropic;
}

export interface Session {
  app: App;
  panel: Page;
  worker: Worker;
  profile: string;
}

const TIMEOUT_MS = 120_000;

export async function startRun(scratch: string): Promise<Run> {
  return { scratch, fake: await startFakeAnthropic() };
}

/** Runs `body` with the real side panel open: in a new profile or in a copy of one. */
export async function inBrowser<T>(
  { scratch, fake }: Run,
  from: { copyOf: string } | 'connected' | 'first-run',
  body: (session: Session) => Promise<T>,
): Promise<T> {
  const profile = await mkdtemp(join(scratch, 'profile-'));
  if (typeof from === 'object') await cp(from.copyOf, profile, { recursive: true });
  const app = new App({ fake, profile, extension: BUILD, headless: true });
  try {
    await app.launch();
    app.context.setDefaultTimeout(TIMEOUT_MS);
    await app.context.addInitScript(PROBE);
    const worker = await app.worker();
    await worker.evaluate(PROBE);
    const panel = await app.openPanel();
    await panel.evaluate(`globalThis.probe || (() => { ${PROBE} })()`);
    if (from === 'connected') await app.connect(panel);
    await panel.getByRole('heading').first().waitFor();
    await settled(panel);
    const result = await body({ app, panel, worker, profile });
    check('Errors in pages', app.pageErrors.join('\n'), '');
    check('Refused requests', fake.rejections.map(({ reason }) => reason).join('\n'), '');
    return result;
  } finally {
    fake.requests.length = 0;
    fake.rejections.length = 0;
    await app.context?.close();
  }
}

/** Waits until no job is left and the panel has had a moment to finish drawing. */
export async function settled(panel: Page): Promise<void> {
  while (await panel.evaluate(async () => probe.result((await probe.store('jobs')).count())))
    await panel.waitForTimeout(100);
  await panel.waitForTimeout(400);
}

/** The length of each task over 50 ms on the panel's main thread while `body` runs. */
export async function longTasksDuring(panel: Page, body: () => Promise<void>): Promise<number[]> {
  const seen = await panel.evaluateHandle(async () => {
    const lengths: number[] = [];
    // A long task of its own proves that the observer reports them.
    await new Promise((resolve, reject) => {
      new PerformanceObserver((list) => {
        lengths.push(...list.getEntries().map(({ duration }) => duration));
        resolve(null);
      }).observe({ type: 'longtask' });
      setTimeout(() => {
        for (const start = Date.now(); Date.now() - start < 60; );
      });
      setTimeout(() => reject(new Error('This browser reports no long tasks.')), 5000);
    });
    lengths.length = 0;
    return lengths;
  });
  await body();
  return seen.jsonValue();
}

export async function typeMessage(panel: Page, text: string): Promise<void> {
  await panel.getByLabel('Message', { exact: true }).pressSequentially(text, { delay: 20 });
  await panel.waitForTimeout(200);
}

export async function ask(panel: Page, text: string): Promise<void> {
  await typeMessage(panel, text);
  await pressEnter(panel);
}

/** Sends what is typed and waits for the turn's end. Returns when the key went down, by the system's clock. */
export async function pressEnter(panel: Page): Promise<number> {
  const watch = await panel.evaluateHandle(() => {
    const field = document.querySelector('textarea');
    const pressed = new Promise<number>((resolve) =>
      addEventListener('keydown', () => resolve(Date.now()), { capture: true, once: true }),
    );
    return { sent: probe.until(() => field?.value === '').then(() => pressed) };
  });
  await panel.keyboard.press('Enter');
  const at = await watch.evaluate(({ sent }) => sent);
  // Looking at the database now would compete with the turn.
  await panel.waitForTimeout(400);
  await settled(panel);
  return at;
}
