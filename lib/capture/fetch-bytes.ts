import { FETCH_TIMEOUT_MS, MAX_FILE_BYTES } from './limits';
import type { Fetched } from './reading';

export type FetchedBytes = { fetched: Fetched; blob: Blob };

/** Always a GET: a form's POST may move money, and is never replayed. Runs in a page or in the worker. */
export async function fetchBytes(url: string, credentials: RequestCredentials): Promise<FetchedBytes> {
  try {
    const response = await fetch(url, { credentials, signal: AbortSignal.timeout(FETCH_TIMEOUT_MS) });
    const chunks: BlobPart[] = [];
    let size = 0;
    // In a page, Firefox lets no extension's script iterate over a stream.
    const reader = response.body?.getReader();
    for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
      size += part.value.length;
      if (size > MAX_FILE_BYTES) {
        await reader?.cancel();
        return { fetched: { outcome: 'too-large' }, blob: new Blob() };
      }
      chunks.push(part.value);
    }
    const { status, headers } = response;
    const contentType = headers.get('content-type') ?? '';
    const disposition = headers.get('content-disposition') ?? '';
    return {
      fetched: { outcome: 'answered', status, url: response.url, contentType, disposition, size },
      blob: new Blob(chunks),
    };
  } catch (error) {
    return { fetched: { outcome: 'unreachable', detail: String(error) }, blob: new Blob() };
  }
}
