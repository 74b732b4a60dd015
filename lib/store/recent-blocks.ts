import type { Database } from './database';
import { holderOf } from './held';
import type { Block } from './records/transaction';

/** For one pass over the ledger. Its rows are shared, so they must not be changed. */
export interface BlockReader {
  /** Of all blocks, oldest first. */
  ids: string[];
  /** Null when one must be read first, or the task has run long enough. */
  held: (ids: string[]) => Array<Block | undefined> | null;
  read: (ids: string[]) => Promise<Array<Block | undefined>>;
}

const MOST_MS_AT_A_TIME = 15;

const holdBlocks = holderOf<{ ids: string[]; blocks: Map<string, Block | undefined> }>('blocks');

/** Holds the blocks that it reads, since decoding rows is most of what a total costs. */
export async function recentBlocks(db: Database): Promise<BlockReader> {
  const { ids, blocks } = await holdBlocks(db, 'all', async () => ({
    ids: await db.blocks.toCollection().primaryKeys(),
    blocks: new Map(),
  }));
  let pausedAt = performance.now();
  return {
    ids,
    held: (wanted) =>
      performance.now() - pausedAt < MOST_MS_AT_A_TIME && wanted.every((id) => blocks.has(id))
        ? wanted.map((id) => blocks.get(id))
        : null,
    async read(wanted) {
      const missing = wanted.filter((id) => !blocks.has(id));
      // Any read ends the task, and unlike a timer it keeps a live query's hold on the reads that follow.
      const found = await db.blocks.bulkGet(missing.length > 0 ? missing : ['']);
      for (const [at, id] of missing.entries()) blocks.set(id, found[at]);
      pausedAt = performance.now();
      return wanted.map((id) => blocks.get(id));
    },
  };
}
