/** Reads the files named on the command line, and prints how each reading ended. */
import { readFileSync } from 'node:fs';
import { extractDocument } from '../../../lib/documents/extract';
import { readStatement } from '../../../lib/statements/read';

for (const path of process.argv.slice(2)) {
  const read = path.endsWith('.docx') ? extractDocument : readStatement;
  const outcome = await read(readFileSync(path)).then(
    () => 'read',
    (error) => `${error.fault}: ${error.message}`,
  );
  process.stdout.write(`${outcome}\n`);
}
