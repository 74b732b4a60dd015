/**
 * Blocks that were just read, held in memory, since decoding rows is most of what a total costs. Invariants:
 * 1. A held block is served only while the stored revision is the one that it was read under.
 * 2. A transaction neither uses nor fills it, since its writes may be rolled back.
 * 3. It is dropped soon after its last use, before the Undo of a deletion made since could end.
 */
import { Dexie } from 'dexie';
import type { Database } from './database';
import type { Block } from './records/transaction';
import { revisionOf } from './revisions';

export type BlockReader = (ids: string[]) => Promise<Array<Block | undefined>>;

const HELD_MS = 20_000;
const MOST_MS_AT_A_TIME = 15;

interface Held {
  revision: unknown;
  blocks: Map<string, Block | undefined>;
  timer: ReturnType<typeof setTimeout>;
}

const heldFor = new WeakMap<Database, Held>();

function hold(db: Database, revision: unknown): Held['blocks'] {
  const held = heldFor.get(db);
  clearTimeout(held?.timer);
  const blocks = held && held.revision === revision ? held.blocks : new Map();
  heldFor.set(db, { revision, blocks, timer: setTimeout(() => heldFor.delete(db), HELD_MS) });
  return blocks;
}

/** A reader for one pass over the ledger. Its rows are shared, so they must not be changed. */
export async function recentBlocks(db: Database): Promise<BlockReader> {
  const revision = Dexie.currentTransaction ? undefined : await revisionOf(db, 'blocks');
  if (revision === undefined) return (ids) => db.blocks.bulkGet(ids);
  const blocks = hold(db, revision);
  let pausedAt = performance.now();
  return async (ids) => {
    const missing = ids.filter((id) => !blocks.has(id));
    // Any read ends the task, and unlike a timer it keeps a live query's hold on the reads that follow.
    if (missing.length > 0 || performance.now() - pausedAt > MOST_MS_AT_A_TIME) {
      const read = await db.blocks.bulkGet(missing.length > 0 ? missing : ['']);
      for (const [at, id] of missing.entries()) blocks.set(id, read[at]);
      pausedAt = performance.now();
    }
    return await Dexie.Promise.resolve(ids.map((id) => blocks.get(id)));
  };
}
