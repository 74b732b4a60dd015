import { browser } from 'wxt/browser';

/** Chrome ends a worker 30 s after its last extension call, even while a response is arriving. */
const HEARTBEAT_MS = 20_000;

export async function keepAlive<T>(work: () => Promise<T>): Promise<T> {
  const heartbeat = setInterval(() => browser.runtime.getPlatformInfo(), HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
  }
}
