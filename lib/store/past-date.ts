import { calendarDateSchema, localDate } from '../finance/dates';
import { InputError } from './input-error';

export function requireNotFuture(date: string): void {
  if (!calendarDateSchema.safeParse(date).success) throw new InputError('Give the date that it is for.');
  if (date > localDate()) throw new InputError('That date is in the future.');
}
