/** A database as plain JSON, by code that shares nothing with the backup's. */

async function plain(value) {
  if (value instanceof Blob)
    return { blob: Buffer.from(await value.arrayBuffer()).toString('base64'), type: value.type };
  if (Array.isArray(value))
    return Promise.all(value.map((part) => plain(part === undefined ? { absent: true } : part)));
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).filter(([, part]) => part !== undefined);
  return Object.fromEntries(await Promise.all(entries.map(async ([key, part]) => [key, await plain(part)])));
}

export async function dumpOf(db, names = db.tables.map(({ name }) => name)) {
  const tables = {};
  for (const name of names) tables[name] = await plain(await db.table(name).toArray());
  return tables;
}

/** For `JSON.parse`. */
export function revive(_, value) {
  if (value?.absent === true) return undefined;
  return typeof value?.blob === 'string'
    ? new Blob([Buffer.from(value.blob, 'base64')], { type: value.type })
    : value;
}
