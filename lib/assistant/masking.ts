import { maskIdentifiers } from '../privacy/mask';
import type { Settings } from '../settings/settings';

export type Mask = (text: string) => string;

const masked: Mask = (text) => maskIdentifiers(text).toWellFormed();
const unmasked: Mask = (text) => text.toWellFormed();

/** The last step for any text on its way into a request. The API refuses half a surrogate pair, masked or not. */
export function maskFor({ masking }: Pick<Settings, 'masking'>): Mask {
  return masking ? masked : unmasked;
}
