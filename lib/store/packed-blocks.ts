/**
 * On disk a block's rows lie by column. The browser writes out the name of every field of every object,
 * so this takes a third of the room, and half the time to write and to read. No other code sees it.
 */
import type { DBCore, DBCoreCursor, DBCoreTable, Middleware } from 'dexie';
import type { Block, Transaction } from './records/transaction';

type Fields = Record<string, unknown>;

export interface PackedBlock extends Omit<Block, 'rows'> {
  count: number;
  /** The fields that all rows have alike. */
  shared: Fields;
  /** A value for each row, undefined where it has none. */
  columns: Record<string, unknown[]>;
}

/** Lists too, as each row has its own list of the same sources once it is edited or restored. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  return (
    Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, at) => item === b[at])
  );
}

function pack({ rows, ...block }: Block): PackedBlock {
  const fields = new Set<string>();
  for (const row of rows) for (const field in row) fields.add(field);
  const packed: PackedBlock = { ...block, count: rows.length, shared: {}, columns: {} };
  for (const field of fields) {
    const values = rows.map((row: Fields) => row[field]);
    const [first] = values;
    if (values.some((value) => !isSame(value, first))) packed.columns[field] = values;
    else if (first !== undefined) packed.shared[field] = first;
  }
  return packed;
}

export function unpack({ count, shared, columns, ...block }: PackedBlock): Block {
  const rows = Array.from({ length: count }, (): Fields => Object.assign({}, shared));
  for (const [field, values] of Object.entries(columns)) {
    rows.forEach((row, at) => {
      if (values[at] !== undefined) row[field] = values[at];
    });
  }
  return { ...block, rows: rows as Transaction[] };
}

const unpackFound = (found?: PackedBlock): Block | undefined => found && unpack(found);

function unpacking(cursor: DBCoreCursor): DBCoreCursor {
  // The browser's own getters work only on the cursor itself.
  return Object.create(cursor, {
    key: { get: () => cursor.key },
    primaryKey: { get: () => cursor.primaryKey },
    value: { get: () => unpackFound(cursor.value) },
  });
}

function packing(table: DBCoreTable): DBCoreTable {
  return {
    ...table,
    mutate: (request) =>
      table.mutate('values' in request ? { ...request, values: request.values.map(pack) } : request),
    get: (request) => table.get(request).then(unpackFound),
    getMany: (request) => table.getMany(request).then((found) => found.map(unpackFound)),
    query: (request) =>
      table
        .query(request)
        .then((found) => (request.values ? { ...found, result: found.result.map(unpack) } : found)),
    openCursor: (request) => table.openCursor(request).then((cursor) => cursor && unpacking(cursor)),
  };
}

export const packBlocks: Middleware<DBCore> = {
  stack: 'dbcore',
  name: 'packed-blocks',
  create: (core) => ({ table: (name) => (name === 'blocks' ? packing(core.table(name)) : core.table(name)) }),
};
