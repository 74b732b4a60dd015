import type { DBCore, DBCoreMutateRequest, DBCoreTransaction, Dexie, Middleware } from 'dexie';

/** The tables that are slow to read. Each has a row in the cache table that changes whenever it does. */
const REVISED = ['blocks', 'memories', 'messages', 'usage'] as const;
export type RevisedTable = (typeof REVISED)[number];

const isRevised = (name: string): name is RevisedTable => REVISED.some((table) => table === name);
const keyOf = (table: RevisedTable): string => `${table}-revision`;

/** Undefined until the table is first written. */
export async function revisionOf(db: Dexie, table: RevisedTable): Promise<unknown> {
  return (await db.table<{ value: unknown }>('cache').get(keyOf(table)))?.value;
}

/** A new turn only ever joins the end of its chat, so it leaves what was read of that chat standing. */
function beginsTurn(name: RevisedTable, request: DBCoreMutateRequest): boolean {
  if (name !== 'messages' || request.type !== 'add') return false;
  return request.values.length === 2 && request.values[1].status === 'running';
}

function revising(core: DBCore): Partial<DBCore> {
  return {
    transaction(tables, mode, options) {
      const revises = mode === 'readwrite' && tables.some(isRevised);
      return core.transaction(revises ? [...tables, 'cache'] : tables, mode, options);
    },
    table(name) {
      const table = core.table(name);
      if (!isRevised(name)) return table;
      const revise = (trans: DBCoreTransaction): Promise<unknown> => {
        const values = [{ id: keyOf(name), value: crypto.randomUUID() }];
        return core.table('cache').mutate({ type: 'put', trans, values });
      };
      return {
        ...table,
        mutate: (request) =>
          beginsTurn(name, request)
            ? table.mutate(request)
            : table.mutate(request).then((done) => revise(request.trans).then(() => done)),
      };
    },
  };
}

/** Beneath every table method, so that no way of writing can miss it, and in the same transaction. */
export const reviseOnWrites: Middleware<DBCore> = {
  stack: 'dbcore',
  name: 'revisions',
  create: (core) => (core.schema.tables.some(({ name }) => name === 'cache') ? revising(core) : {}),
};
