import { maskIdentifiers } from '../privacy/mask';
import { readSettings, type Settings } from '../settings/settings';
import type { Database } from '../store/database';

export type Mask = (text: string) => string;

const unmasked: Mask = (text) => text.toWellFormed();
/** The same endings give the same function, since masked text is held by it. */
const masks = new Map<string, Mask>();

/** The last step for any text on its way into a request. The API refuses half a surrogate pair, masked or not. */
export function maskFor({ masking }: Pick<Settings, 'masking'>, endings: string[] = []): Mask {
  if (!masking) return unmasked;
  const mask = masks.get(endings.join()) ?? ((text) => maskIdentifiers(text, endings).toWellFormed());
  masks.set(endings.join(), mask);
  return mask;
}

/** The user's mask, which knows how the numbers of their own accounts end. */
export async function readMask(db: Database): Promise<Mask> {
  const [settings, accounts] = await Promise.all([readSettings(db), db.accounts.toArray()]);
  return maskFor(
    settings,
    accounts.flatMap(({ ending }) => ending ?? []),
  );
}
