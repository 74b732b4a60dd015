import { dateOfDay } from '../../finance/dates';
import { toDecimal } from '../../finance/money';
import type { Database } from '../../store/database';
import { previewImport } from './preview';

const ROUNDS = 6;
const ROWS = 1000;
const WORDING = ['SQ *SAMPLE CAFE #', 'CARD PURCHASE SAMPLE MARKET ', 'Sample Store ', 'SAMPLE PAYROLL '];

/** In the 1970s, where no ledger has rows to compare. */
function sampleFile(): Blob {
  let balance = 0;
  const lines = Array.from({ length: ROWS }, (_, at) => {
    const amount = at % WORDING.length === 3 ? 40_000 + at : -999 - 17 * at;
    balance += amount;
    const description = `${WORDING[at % WORDING.length]}${at}`;
    return [dateOfDay(at >> 1), description, toDecimal(amount, 'USD'), toDecimal(balance, 'USD')].join();
  });
  return new Blob([['Date,Description,Amount,Balance', ...lines].join('\n')]);
}

/**
 * Previews a made-up file until `isOver`, and stores nothing. A browser runs code slowly until it has
 * seen it at work, and this spends that time while the user is still choosing a file.
 */
export async function warmUp(db: Database, isOver: () => boolean): Promise<void> {
  const source = { name: 'sample', content: sampleFile() };
  for (let round = 0; round < ROUNDS && !isOver(); round++) {
    const { held } = await previewImport(db, source);
    if (!isOver()) await held?.prepare();
  }
}
