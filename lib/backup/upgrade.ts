import { openDatabase } from '../store/database';
import type { Migration } from '../store/schema';
import { mapDeep, type Row, type Tables } from './contents';
import { BACKED_UP } from './tables';

/** A Blob that was read from a database may not outlive it. */
async function detached(rows: Row[]): Promise<Row[]> {
  const copies = new Map<unknown, Blob>();
  mapDeep(rows, (part) => part instanceof Blob && copies.set(part, part));
  for (const blob of copies.values())
    copies.set(blob, new Blob([await blob.arrayBuffer()], { type: blob.type }));
  return mapDeep(rows, (part) => copies.get(part) ?? part);
}

/** Brings an older backup's rows up to date by the database's own migrations, in a scratch database. */
export async function upgraded(tables: Tables, version: number, migrations: Migration[]): Promise<Tables> {
  if (version === migrations.length) return tables;
  const name = 'neocash-upgrade';
  return navigator.locks.request(name, async () => {
    const [older, newer] = [openDatabase(name, migrations.slice(0, version)), openDatabase(name, migrations)];
    await older.delete({ disableAutoOpen: false });
    try {
      for (const [table, rows] of Object.entries(tables)) await older.table(table).bulkAdd(rows);
      older.close();
      const result: Tables = {};
      for (const table of newer.tables.filter((one) => BACKED_UP.has(one.name)))
        result[table.name] = await detached(await table.toArray());
      return result;
    } finally {
      older.close();
      await newer.delete();
    }
  });
}
