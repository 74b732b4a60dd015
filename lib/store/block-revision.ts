import type { DBCore, DBCoreTransaction, Middleware } from 'dexie';

/** The row of the cache table that changes whenever any block does. */
export const BLOCKS_REVISION = 'blocks-revision';

function revising(core: DBCore): Partial<DBCore> {
  return {
    transaction(tables, mode, options) {
      const writesBlocks = mode === 'readwrite' && tables.includes('blocks');
      return core.transaction(writesBlocks ? [...tables, 'cache'] : tables, mode, options);
    },
    table(name) {
      const table = core.table(name);
      if (name !== 'blocks') return table;
      const revise = (trans: DBCoreTransaction): Promise<unknown> => {
        const values = [{ id: BLOCKS_REVISION, value: crypto.randomUUID() }];
        return core.table('cache').mutate({ type: 'put', trans, values });
      };
      return {
        ...table,
        mutate: (request) => table.mutate(request).then((done) => revise(request.trans).then(() => done)),
      };
    },
  };
}

/** Beneath every table method, so that no way of writing a block can miss it, and in the same transaction. */
export const reviseOnBlockWrites: Middleware<DBCore> = {
  stack: 'dbcore',
  name: 'block-revision',
  create: (core) => (core.schema.tables.some(({ name }) => name === 'cache') ? revising(core) : {}),
};
