/** Reads the amounts and names that Claude gives a tool. */
import { type Currency, type Minor, toMinor } from '../../finance/money';
import { InputError } from '../../store/input-error';

export function amountGiven(decimal: string, currency: Currency): Minor {
  try {
    return toMinor(decimal, currency);
  } catch (error) {
    throw error instanceof RangeError ? new InputError(error.message, { cause: error }) : error;
  }
}

export const isNamed = (name: string, sought: string): boolean =>
  name.toLowerCase() === sought.trim().toLowerCase();

/** The one with that id or whole name. The error lists the names, so that the next call can be right. */
export function named<T extends { id: string; name: string }>(known: T[], sought: string, what: string): T {
  const [found, ...more] = known.filter(({ id, name }) => id === sought || isNamed(name, sought));
  if (found && more.length === 0) return found;
  if (found) throw new InputError(`More than one ${what} is named ${sought}. Ask the user to rename one.`);
  throw new InputError(
    `No ${what} is named ${sought}. There are: ${known.map(({ name }) => name).join(', ') || 'none'}.`,
  );
}
