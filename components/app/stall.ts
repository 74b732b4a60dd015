import { useSyncExternalStore } from 'react';

let reason: string | null = null;
const changes = new EventTarget();

function subscribe(listener: () => void): () => void {
  changes.addEventListener('change', listener);
  return () => changes.removeEventListener('change', listener);
}

export function noteStall(latest: string | null): void {
  reason = latest;
  changes.dispatchEvent(new Event('change'));
}

/** Why the service worker can store nothing. The database cannot say so, since nothing can be written to it. */
export function useStall(): string | null {
  return useSyncExternalStore(subscribe, () => reason);
}
