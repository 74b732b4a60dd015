import { atomically, type Database } from './database';

class Rehearsed extends Error {}

/** Runs `body` in a transaction that is then rolled back. */
export async function rehearse<T>(db: Database, body: () => Promise<T>): Promise<T> {
  const outcome: T[] = [];
  try {
    await atomically(db, async () => {
      outcome.push(await body());
      throw new Rehearsed();
    });
  } catch (error) {
    if (!(error instanceof Rehearsed)) throw error;
  }
  return outcome[0] as T;
}
