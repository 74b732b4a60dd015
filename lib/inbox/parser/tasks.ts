import { extractDocument } from '../../documents/extract';
import { DocumentError } from '../../documents/extraction';
import type { InboxItem } from '../../store/records/document';
import { readingOf } from '../inbox';
import { LEDGER_TASKS } from './ledger-tasks';

async function readFile({
  content,
  password,
}: {
  content: Blob;
  password?: string;
}): Promise<InboxItem['reading']> {
  try {
    return await readingOf(
      content,
      await extractDocument(new Uint8Array(await content.arrayBuffer()), { password }),
    );
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error;
    const isLocked = error.fault === 'needs-password' || error.fault === 'wrong-password';
    return { state: isLocked ? 'locked' : 'failed', message: error.message };
  }
}

/** All parsing shares one Worker script, because each script ships its own copy of the parsers. */
export const TASKS = { ...LEDGER_TASKS, readFile };
export type Tasks = typeof TASKS;
