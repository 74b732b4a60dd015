import {
  type BrowserContext,
  type CDPSession,
  chromium,
  expect,
  type Page,
  type Worker,
} from '@playwright/test';
import type { browser } from 'wxt/browser';
import type { FakeAnthropic } from '../fake-anthropic';
import { chromiumArgs, chromiumPath, extensionIdOf } from './chromium';

// Playwright's own switch for treating the side panel as a page.
process.env.PW_CHROMIUM_ATTACH_TO_OTHER = '1';

/** In the worker, where the functions given to `evaluate` run. `dispatch` is Chromium's own, and in no typings. */
declare const chrome: typeof browser & {
  contextMenus: { onClicked: { dispatch: (...args: unknown[]) => void } };
};

export interface AppOptions {
  profile: string;
  extension: string;
  headless: boolean;
  fake: FakeAnthropic;
  env?: Record<string, string>;
  locale?: string;
}

/** The built extension in a real Chromium. Its methods may be taken off it and called alone. */
export class App {
  /** Replaced by `restart()`, so read it from the app each time. */
  context!: BrowserContext;
  readonly extensionId: string;
  /** Uncaught errors of every page. */
  readonly pageErrors: string[] = [];
  private readonly options: AppOptions;
  private readonly tabs = new WeakSet<Page>();

  constructor(options: AppOptions) {
    this.options = options;
    this.extensionId = extensionIdOf(options.extension);
  }

  private get origin(): string {
    return `chrome-extension://${this.extensionId}/`;
  }

  launch = async (): Promise<void> => {
    const { profile, extension, headless, env, locale } = this.options;
    this.context = await chromium.launchPersistentContext(profile, {
      executablePath: chromiumPath(),
      args: chromiumArgs(extension),
      env: { ...process.env, ...env },
      headless,
      viewport: null,
      ...(locale && { locale }),
    });
    this.context.setDefaultTimeout(20_000);
    this.context.on('weberror', (event) =>
      this.pageErrors.push(event.error().stack || event.error().message),
    );
    const worker = await this.worker();
    // A click that comes before the worker's script has run is lost.
    const listens = () =>
      worker.evaluate(() => 'chrome' in globalThis && chrome?.action?.onClicked.hasListeners());
    await expect.poll(listens, 'the worker listens to the toolbar').toBe(true);
  };

  /** Closes the browser and opens it again on the same profile. */
  restart = async (): Promise<void> => {
    await this.context.close();
    await this.launch();
  };

  /** After `stopWorker()`, something must wake the worker before it can evaluate. */
  worker = async (): Promise<Worker> => {
    const isOurs = (worker: Worker) => worker.url().startsWith(this.origin);
    return this.context.serviceWorkers().find(isOurs) ?? this.context.waitForEvent('serviceworker', isOurs);
  };

  /** Kills the service worker as Chrome does an idle one. The next event starts it again. */
  stopWorker = async (): Promise<void> => {
    const session = await this.context.newCDPSession(await this.anyTab());
    await session.send('ServiceWorker.enable');
    await session.send('ServiceWorker.stopAllWorkers');
    await session.detach();
  };

  /** Playwright would save each download under a random name. */
  saveDownloadsIn = async (downloadPath: string): Promise<void> => {
    const session = await this.browserSession();
    await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath });
  };

  /** The ids of the notifications on show. */
  notifications = async (): Promise<string[]> =>
    (await this.worker()).evaluate(async () => Object.keys(await chrome.notifications.getAll()));

  /** The text on the toolbar icon. */
  badge = async (): Promise<string> => (await this.worker()).evaluate(() => chrome.action.getBadgeText({}));

  /** A real click on the toolbar icon, which grants `activeTab` on this page. */
  clickToolbar = async (page: Page): Promise<void> => {
    await page.bringToFront();
    const session = await this.browserSession();
    const { targetInfos } = await session.send('Target.getTargets', { filter: [{ type: 'tab' }] });
    const sameUrl = targetInfos.filter(({ url }) => url === page.url());
    const tab = sameUrl.find(({ embedderData }) => embedderData?.tabActive) ?? sameUrl[0];
    if (!tab) throw new Error(`No tab shows ${page.url()}.`);
    await session.send('Extensions.triggerAction', { id: this.extensionId, targetId: tab.targetId });
    await session.detach();
  };

  /**
   * Chooses a context-menu item, `send-page` unless `info` says otherwise. A dispatched event is no
   * gesture, so a toolbar click first grants `activeTab` and opens the panel, as the real menu would.
   */
  clickMenu = async (page: Page, info: object = {}): Promise<void> => {
    await this.openPanel(page);
    const click = { menuItemId: 'send-page', pageUrl: page.url(), frameId: 0, editable: false, ...info };
    await (await this.worker()).evaluate(async (click) => {
      const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
      chrome.contextMenus.onClicked.dispatch(click, tab);
    }, click);
  };

  /** Clicks the toolbar icon on `page`, or on a blank tab, and returns the real side panel. */
  openPanel = async (page?: Page): Promise<Page> => {
    await this.clickToolbar(page ?? (await this.anyTab()));
    await expect.poll(() => this.panel() !== undefined, 'the side panel opens').toBe(true);
    const panel = this.panel() as Page;
    await panel.waitForLoadState();
    await panel.waitForFunction(() => window.innerWidth > 0);
    return panel;
  };

  closePanel = async (): Promise<void> => {
    const panel = this.panel();
    if (!panel) throw new Error('The side panel is not open.');
    await Promise.all([panel.waitForEvent('close'), panel.evaluate(() => void setTimeout(window.close))]);
  };

  /** The panel's page as a tab, whose size a test can set. */
  openTab = async (): Promise<Page> => {
    const page = await this.context.newPage();
    this.tabs.add(page);
    await page.goto(`${this.origin}sidepanel.html`);
    return page;
  };

  /** Goes through the first run, against the fake. */
  connect = async (panel: Page): Promise<void> => {
    await panel.getByText('Advanced', { exact: true }).click();
    await panel.getByLabel('API address', { exact: true }).fill(this.options.fake.url);
    await panel.getByLabel('API key', { exact: true }).fill(this.options.fake.apiKey);
    await panel.getByRole('button', { name: 'Connect', exact: true }).click();
    await expect(panel.getByLabel('Message', { exact: true })).toBeVisible();
  };

  /** The side panel, if it is open. */
  panel = (): Page | undefined => {
    const isPanel = (page: Page) =>
      page.url().startsWith(`${this.origin}sidepanel.html`) && !this.tabs.has(page);
    return this.context.pages().find(isPanel);
  };

  private browserSession(): Promise<CDPSession> {
    const session = this.context.browser()?.newBrowserCDPSession();
    if (!session) throw new Error('The browser has closed.');
    return session;
  }

  private async anyTab(): Promise<Page> {
    return (
      this.context.pages().findLast((page) => /^(about|https?):/.test(page.url())) ?? this.context.newPage()
    );
  }
}
