import { type Imported, type ImportOptions, importStatement, undoImport } from '../../ledger/import/commit';
import { glance } from '../../ledger/import/glance';
import { type Decisions, type Preview, previewImport } from '../../ledger/import/preview';
import type { Source } from '../../ledger/import/source';
import type { Statement } from '../../statements/statement';
import { openDatabase } from '../../store/database';
import type { Activity } from '../../store/records/activity';

/** The panel needs no rows to offer Undo, and there can be very many. */
const brief = (entry: Activity | null): Activity | null => entry && { ...entry, edits: [] };

/** The Worker opens the database itself, so that no row crosses the panel's thread. */
export const LEDGER_TASKS = {
  glance,

  previewImport: (input: { database: string; source: Source; decisions: Decisions }): Promise<Preview> =>
    previewImport(openDatabase(input.database), input.source, input.decisions),

  async commitImport(
    input: { database: string; sealed: Blob; options: ImportOptions },
    onStep: (step: string) => void,
  ): Promise<Imported> {
    // The preview sealed it, and each record is validated as it is stored.
    const statement = JSON.parse(await input.sealed.text()) as Statement;
    return importStatement(openDatabase(input.database), statement, { ...input.options, onStep });
  },

  undoImport: async (input: { database: string; importId: string }): Promise<Activity | null> =>
    brief(await undoImport(openDatabase(input.database), input.importId)),
};
