import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from '@playwright/test';
import { BUILD, chromiumArgs, chromiumPath, extensionIdOf } from './chromium';

export interface BarePage {
  /** Runs `script` in the page. It is sent as text, so it can use only its JSON argument. */
  evaluate<Result, Argument>(
    script: (argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>>;
  close(): Promise<void>;
}

export interface BareBrowser {
  /** Opens one of the extension's pages as a tab, with a debugger on that page alone. */
  openPage(path?: string): Promise<BarePage>;
  /** Asks the browser, which does not wake the worker. */
  isWorkerRunning(): Promise<boolean>;
  close(): Promise<void>;
}

/**
 * Chromium without Playwright. Playwright attaches a debugger to the service worker, and Chrome
 * never kills a worker that has one, so only here can a test see whether a long job survives.
 */
export async function startBareBrowser(profile: string, extension = BUILD): Promise<BareBrowser> {
  const origin = `chrome-extension://${extensionIdOf(extension)}/`;
  const flags = [
    '--headless',
    '--no-sandbox',
    '--remote-debugging-pipe',
    '--use-mock-keychain',
    '--password-store=basic',
  ];
  const child = spawn(
    chromiumPath(),
    [...chromiumArgs(extension), ...flags, `--user-data-dir=${profile}`, 'about:blank'],
    {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
    },
  );
  const exited = once(child, 'exit');
  const [, , , input, output] = child.stdio;
  const waiting = new Map<number, (answer: object) => void>();
  let lastId = 0;
  let unread = '';
  output.setEncoding('utf8').on('data', (chunk) => {
    const messages = (unread + chunk).split('\0');
    unread = messages.pop();
    for (const answer of messages.map((message) => JSON.parse(message))) waiting.get(answer.id)?.(answer);
  });

  async function send(method: string, params = {}, sessionId?: string) {
    const id = ++lastId;
    const answered = new Promise((resolve) => waiting.set(id, resolve));
    input.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    const gone = exited.then(() => ({ error: { message: 'the browser has exited' } }));
    const { result, error } = await Promise.race([answered, gone]);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  async function isWorkerRunning(): Promise<boolean> {
    const { targetInfos } = await send('Target.getTargets');
    return targetInfos.some(({ type, url }) => type === 'service_worker' && url.startsWith(origin));
  }

  async function openPage(path = 'sidepanel.html'): Promise<BarePage> {
    const { targetId } = await send('Target.createTarget', { url: 'about:blank' });
    const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
    const evaluate: BarePage['evaluate'] = async (script, argument) => {
      const expression = `(${script})(${JSON.stringify(argument)})`;
      const options = { expression, awaitPromise: true, returnByValue: true, userGesture: true };
      const { result, exceptionDetails } = await send('Runtime.evaluate', options, sessionId);
      if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
      return result.value;
    };
    // Until the extension has loaded, its pages are refused.
    const navigate = async () => (await send('Page.navigate', { url: origin + path }, sessionId)).errorText;
    await expect.poll(navigate).toBeUndefined();
    const state = () => evaluate(() => `${location.protocol} ${document.readyState}`);
    await expect.poll(state).toBe('chrome-extension: complete');
    return {
      evaluate,
      async close() {
        await send('Target.detachFromTarget', { sessionId });
        await send('Target.closeTarget', { targetId });
      },
    };
  }

  async function close(): Promise<void> {
    if (child.exitCode === null)
      input.write(`${JSON.stringify({ id: ++lastId, method: 'Browser.close' })}\0`);
    await exited;
  }

  return { openPage, isWorkerRunning, close };
}
