// Prints a JSON line for each file: what the extension's own reader finds in it.
import { readFile } from 'node:fs/promises';
import { DocumentError } from '../lib/documents/extraction';
import { readStatement } from '../lib/statements/read';

const WHOLE = '--whole';

async function describe(path: string, isWhole: boolean): Promise<object> {
  try {
    const reading = await readStatement(await readFile(path));
    if (reading.outcome === 'not-statement') return { error: reading.reason };
    if (isWhole) return reading;
    const { accounts, questions, warnings } = reading;
    return {
      transactions: accounts.flatMap((account) =>
        account.transactions.map(({ date, amount, description }) => ({ date, amount, description })),
      ),
      holdings: accounts.flatMap((account) => account.holdings.map(({ name, value }) => ({ name, value }))),
      questions,
      warnings,
    };
  } catch (error) {
    if (error instanceof DocumentError) return { error: error.message };
    if (error instanceof Error && 'syscall' in error && 'code' in error)
      return { error: `This file could not be opened (${error.code}).` };
    console.error(error);
    return { error: 'The reader failed on this file. That is a bug in NeoCash.' };
  }
}

const paths = process.argv.slice(2).filter((argument) => argument !== WHOLE);
if (paths.length === 0) {
  console.error(`Usage: npm run -s read-statement -- [${WHOLE}] FILE...`);
  process.exitCode = 2;
}
for (const path of paths) {
  const result = await describe(path, process.argv.includes(WHOLE));
  if ('error' in result) process.exitCode = 1;
  console.log(JSON.stringify(result));
}
