import { type Imported, undoImport } from '../../ledger/import/commit';
import { glance } from '../../ledger/import/glance';
import { type Decisions, type Offer, type Preview, previewImport } from '../../ledger/import/preview';
import type { Source } from '../../ledger/import/source';
import { remembered } from '../../statements/text';
import { openExisting } from '../../store/database';
import { InputError } from '../../store/input-error';
import type { Activity } from '../../store/records/activity';

/** The Worker opens the database itself, so that no row crosses the panel's thread. */
export const databaseNamed = remembered((name) => openExisting(name));

/** The panel needs no rows to offer Undo, and there can be very many. */
const brief = (entry: Activity | null): Activity | null => entry && { ...entry, edits: [] };

let latest: Offer | undefined;

export const LEDGER_TASKS = {
  glance,

  async previewImport(input: { database: string; source: Source; decisions: Decisions }): Promise<Preview> {
    latest = undefined;
    latest = await previewImport(databaseNamed(input.database), input.source, input.decisions);
    const { preview, held } = latest;
    // Once the preview is on its way.
    if (preview.outcome === 'statement' && !preview.isRepeat) setTimeout(() => held?.prepare());
    return preview;
  },

  async commitImport(
    input: { previewId: string; names: Record<number, string> },
    onStep: (step: string) => void,
  ): Promise<Imported> {
    if (!latest?.held || latest.preview.outcome !== 'statement' || latest.preview.id !== input.previewId)
      throw new InputError('This preview is out of date, so nothing was imported. Check it again.');
    return latest.held.commit(input.names, onStep);
  },

  undoImport: async (input: { database: string; importId: string }): Promise<Activity | null> =>
    brief(await undoImport(databaseNamed(input.database), input.importId)),
};
