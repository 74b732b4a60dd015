/** Reading stops here, and the capture says so. About 25,000 rows of transactions. */
export const MAX_PAGE_CHARACTERS = 2_000_000;
export const MAX_FILE_BYTES = 32 * 1024 * 1024;
export const CHUNK_BYTES = 1024 * 1024;
export const FETCH_TIMEOUT_MS = 60_000;
