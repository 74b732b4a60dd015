/** What the benchmark adds to a page or worker, so that a span is timed there and not across the debugger. */
export interface Probe {
  /** Resolves with what `find` first returns, looking after each change of the page. */
  until: <T>(find: () => T | null | undefined | false) => Promise<T>;
  /** Resolves with `performance.now()` once the next frame is drawn. */
  painted: () => Promise<number>;
  /** Opens the database without the extension's code. */
  store: (table: string, mode?: IDBTransactionMode) => Promise<IDBObjectStore>;
  result: <T>(request: IDBRequest<T>) => Promise<T>;
  /** When the message field first had the focus. */
  typeableAt?: number;
}

declare global {
  var probe: Probe;
}

function install(): void {
  let database: Promise<IDBDatabase> | undefined;
  globalThis.probe = {
    until: (find) =>
      new Promise((resolve, reject) => {
        const look = (): void => {
          const found = find();
          if (!found) return;
          observer.disconnect();
          resolve(found);
        };
        const observer = new MutationObserver(look);
        observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
        setTimeout(() => reject(new Error(`The page never showed ${find}`)), 180_000);
        look();
      }),
    painted: () =>
      new Promise((resolve) => requestAnimationFrame(() => setTimeout(() => resolve(performance.now())))),
    result: (request) =>
      new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      }),
    store: async (table, mode) => {
      database ??= probe.result(indexedDB.open('neocash'));
      return (await database).transaction(table, mode).objectStore(table);
    },
  };
  // The panel may not have the window's focus, and then gets no focus event.
  if (globalThis.location.pathname === '/sidepanel.html') {
    probe
      .until(() => document.querySelector('textarea[aria-label=Message]'))
      .then(probe.painted)
      .then((at) => Object.assign(probe, { typeableAt: at }))
      .catch(console.warn);
  }
}

/** tsx wraps named functions in `__name`, which the browser lacks. */
export const PROBE = `globalThis.__name = (named) => named; (${install})();`;
