import { fetchBytes } from '../fetch-bytes';
import { CHUNK_BYTES } from '../limits';
import type { Fetched, Reading } from '../reading';
import type { Walk } from './boxes';
import { readPage, type Scope } from './read-page';

/** The worker calls these and takes what they return. The page reader never sends a message. */
export type PageReader = {
  read: (scope: Scope) => Reading | null;
  fetchFile: (ticket: string, url: string) => Promise<Fetched>;
  /** The next chunk as base64. The file is let go with its last one. */
  takeChunk: (ticket: string) => Promise<string>;
};

declare global {
  // It lives in the extension's isolated world, which the page's scripts cannot see.
  var neocashReader: PageReader;
}

export function createPageReader(shadowRootOf: Walk['shadowRootOf']): PageReader {
  const files = new Map<string, Blob>();
  return {
    read: (scope) => readPage(scope, shadowRootOf),
    async fetchFile(ticket, url) {
      // Cookies for the page's own site only, so that a redirect to a storage host passes its CORS check.
      const { fetched, blob } = await fetchBytes(url, 'same-origin');
      if (blob.size > 0) files.set(ticket, blob);
      return fetched;
    },
    async takeChunk(ticket) {
      const rest = files.get(ticket) ?? new Blob();
      if (rest.size > CHUNK_BYTES) files.set(ticket, rest.slice(CHUNK_BYTES));
      else files.delete(ticket);
      const bytes = new Uint8Array(await rest.slice(0, CHUNK_BYTES).arrayBuffer());
      return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    },
  };
}
