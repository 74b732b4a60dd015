import { extractDocument } from '../../documents/extract';
import { DocumentError, isLocked } from '../../documents/extraction';
import type { InboxItem } from '../../store/records/document';
import { readingOf } from '../inbox';
import { LEDGER_TASKS } from './ledger-tasks';

const ENCRYPTED = /\/Encrypt\s*(?:\d+ \d+ R|<<)/;
const PROTECTED_SCAN =
  'This scan is a protected PDF, which Claude cannot open. Print it to a new PDF, or attach screenshots.';

async function readFile({
  content,
  password,
}: {
  content: Blob;
  password?: string;
}): Promise<InboxItem['reading']> {
  try {
    const extraction = await extractDocument(new Uint8Array(await content.arrayBuffer()), { password });
    // A scan goes as its bytes, and the API would refuse these in every later turn of the chat.
    if (extraction.visual && extraction.type === 'pdf' && ENCRYPTED.test(await content.text()))
      return { state: 'failed', message: PROTECTED_SCAN };
    return await readingOf(content, extraction);
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error;
    const { message } = error;
    return { state: isLocked(error) ? 'locked' : 'failed', message };
  }
}

/** All parsing shares one Worker script, because each script ships its own copy of the parsers. */
export const TASKS = { ...LEDGER_TASKS, readFile };
export type Tasks = typeof TASKS;
