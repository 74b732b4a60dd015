import type { Database } from '../store/database';
import { type Ref, refTo } from '../store/records/common';

/** These repeat a document's or a memory's own words, which are no copy of an account that they speak of. */
const QUOTING = /_(document|documents|memory|memories)$/;

/** `refs`, with the accounts and categories that a tool's words name, as in a list of choices. */
export async function withNamedRefs(
  db: Database,
  tool: string,
  text: string,
  refs: Ref[] = [],
): Promise<Ref[]> {
  if (QUOTING.test(tool)) return refs;
  const names = [
    ...(await db.accounts.toArray()).map(({ id, name }) => ({ ref: refTo('accounts', id), name })),
    ...(await db.categories.toArray()).map(({ id, name }) => ({ ref: refTo('categories', id), name })),
  ];
  return [...new Set([...refs, ...names.filter(({ name }) => text.includes(name)).map(({ ref }) => ref)])];
}
