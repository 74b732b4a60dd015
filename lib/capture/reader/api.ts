import { type FetchedBytes, fetchBytes } from '../fetch-bytes';
import { CHUNK_BYTES } from '../limits';
import type { Fetched, FrameReading } from '../reading';
import type { Walk } from './boxes';
import { readPage, type Scope } from './read-page';

/** The worker calls these and takes what they return. The page reader never sends a message. */
export type PageReader = {
  read: (scope: Scope) => FrameReading | null;
  /** Fetches once for a ticket, and holds the bytes until they are taken. */
  fetchFile: (ticket: string, url: string) => Promise<Fetched>;
  /** The next chunk as base64. The file is let go with its last one. */
  takeChunk: (ticket: string) => Promise<string>;
};

declare global {
  // It lives in the extension's isolated world, which the page's scripts cannot see.
  var neocashReader: PageReader;
}

export function createPageReader(shadowRootOf: Walk['shadowRootOf']): PageReader {
  const files = new Map<string, Promise<FetchedBytes>>();
  return {
    read: (scope) => readPage(scope, shadowRootOf),
    async fetchFile(ticket, url) {
      // Cookies for the page's own site only, so that a redirect to a storage host passes its CORS check.
      const file = files.get(ticket) ?? fetchBytes(url, 'same-origin');
      files.set(ticket, file);
      const { fetched, blob } = await file;
      if (blob.size === 0) files.delete(ticket);
      return fetched;
    },
    async takeChunk(ticket) {
      const file = await files.get(ticket);
      if (!file) return '';
      const rest = file.blob;
      if (rest.size > CHUNK_BYTES) file.blob = rest.slice(CHUNK_BYTES);
      else files.delete(ticket);
      const bytes = new Uint8Array(await rest.slice(0, CHUNK_BYTES).arrayBuffer());
      return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
    },
  };
}
