import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { type FakeAnthropic, startFakeAnthropic } from '../../tests/fake-anthropic';
import { App } from '../../tests/support/app';
import { BUILD } from '../../tests/support/chromium';

export const PANEL = { width: 360, height: 760 };
export const TAB = { width: 1280, height: 1010 };

/** Photographs the screen as it is, under this name. */
export type Shot = (name: string) => Promise<void>;
export type Part = (walk: Walk, shot: Shot) => Promise<void>;

type Name = string | RegExp;

/** A user's steps through the built extension, opened as a tab so that its size can be set. */
export class Walk {
  constructor(
    readonly app: App,
    readonly fake: FakeAnthropic,
    readonly page: Page,
  ) {}

  /** The dialog on top, or else the page. */
  private get front(): Locator {
    return this.page.locator('body, dialog[open]').last();
  }

  /** Presses each in turn: a button, a tab or a switch. */
  async press(...names: Name[]): Promise<void> {
    for (const name of names) {
      const [button, tab, toggle] = (['button', 'tab', 'switch'] as const).map((role) =>
        this.front.getByRole(role, { name, exact: true }),
      ) as [Locator, Locator, Locator];
      await button.or(tab).or(toggle).first().click();
    }
  }

  async unfold(text: Name): Promise<void> {
    await this.front.locator('summary', { hasText: text }).last().click();
  }

  async fill(fields: Record<string, string>): Promise<void> {
    for (const [label, text] of Object.entries(fields))
      await this.front.getByLabel(label, { exact: true }).fill(text);
  }

  async choose(label: string, option: string): Promise<void> {
    await this.front.getByLabel(label, { exact: true }).selectOption(option);
  }

  async see(text: Name): Promise<void> {
    await this.front.getByText(text).filter({ visible: true }).first().waitFor();
  }

  /** Submits the form on top, and waits for it to close. */
  async submit(): Promise<void> {
    const open = await this.page.locator('dialog[open]').count();
    await this.front.locator('[type=submit]').click();
    await this.page
      .locator('dialog[open]')
      .nth(open - 1)
      .waitFor({ state: 'detached' });
  }

  /** Submits the form on top, and waits for its objection. */
  async refused(): Promise<void> {
    await this.front.locator('dialog [type=submit], footer [type=submit]').click();
    await this.front.getByRole('alert').first().waitFor();
  }

  async attach(name: string, content: string | Uint8Array): Promise<void> {
    const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
    await this.front.locator('input[type=file]').first().setInputFiles(file);
  }

  async send(text: string): Promise<void> {
    await this.fill({ Message: text });
    await this.page.keyboard.press('Enter');
    await this.page.getByRole('article', { name: 'You' }).getByText(text).waitFor();
  }

  async ask(text: string): Promise<void> {
    await this.send(text);
    await this.page
      .locator('article[aria-label=Claude]')
      .last()
      .and(this.page.locator('[aria-busy=false]'))
      .waitFor();
  }

  connect(): Promise<void> {
    return this.app.connect(this.page);
  }

  enterSample(): Promise<void> {
    return this.press('Try sample data', 'Skip tour');
  }

  /** Rings the alarm now, at which the sample's signal fires. */
  async fireSignals(): Promise<void> {
    await (await this.app.worker()).evaluate(`chrome.alarms.create('signals', { when: Date.now() })`);
    await this.page.getByRole('list', { name: 'Alerts' }).waitFor();
  }

  /** Waits until nothing is loading and the page has stopped changing. */
  async settle(): Promise<void> {
    await this.page.mouse.move(0, 0);
    await this.page.getByRole('status', { name: 'Loading' }).waitFor({ state: 'detached' });
    await this.page.evaluate(`new Promise((resolve) => {
      let timer = setTimeout(resolve, 400);
      setTimeout(resolve, 3000);
      new MutationObserver(() => {
        clearTimeout(timer);
        timer = setTimeout(resolve, 400);
      }).observe(document.body, { subtree: true, childList: true });
    })`);
  }
}

/** Starts at the first screen, in a profile that is removed afterwards. */
export async function inNewProfile(body: (walk: Walk) => Promise<void>, locale?: string): Promise<void> {
  const profile = await mkdtemp(join(tmpdir(), 'neocash-screens-'));
  const fake = await startFakeAnthropic();
  const app = new App({ fake, profile, extension: BUILD, headless: true, locale });
  try {
    await app.launch();
    const page = await app.openTab();
    await page.setViewportSize(PANEL);
    await body(new Walk(app, fake, page));
    if (app.pageErrors.length > 0) throw new Error(app.pageErrors.join('\n'));
  } finally {
    await app.context?.close();
    await fake.close();
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
