import * as z from 'zod';
import { calendarDateSchema } from '../finance/dates';
import { formatDecimal, formatPercent } from '../finance/format-numbers';
import { type Currency, currencySchema, decimalSchema, minorSchema } from '../finance/money';
import { plural } from '../finance/wording';
import type { Money } from '../rates/converter';
import type { Database } from '../store/database';

export interface Option {
  value: string;
  label: string;
  /** Choosing it puts the signal's amount in this currency. */
  currency?: Currency;
}

/** One setting of a kind. The form, the tool's description and validation are all made from these. */
export interface Field<T = unknown> {
  control: 'amount' | 'number' | 'choice' | 'date' | 'line' | 'sentence';
  label: string;
  schema: z.ZodType<T>;
  initial?: string;
  placeholder?: string;
  options?: (db: Database) => Promise<Option[]>;
  /** What to do when there is nothing to choose from. */
  whenEmpty?: string;
  /** How a number reads in the signal's name and rule, with its unit. */
  show?: (value: string) => string;
  /** A price or a rate. Like an amount, it is traced when Claude sets it. */
  isLevel?: true;
  /** How the tool describes a choice. */
  takes?: string;
}

const moneySchema = z.object({ amount: minorSchema, currency: currencySchema });

export function amountField(label: string, { positive = false } = {}): Field<Money> {
  const schema = moneySchema.refine(
    ({ amount }) => !positive || amount > 0,
    'The amount must be above zero.',
  );
  return { control: 'amount', label, schema };
}

type Range = [least: number, most: number];

function wholeField(label: string, initial: number, [least, most]: Range): Field<number> {
  const message = `${label}: enter a whole number from ${least} to ${most}.`;
  const schema = z.coerce.number(message).int(message).min(least, message).max(most, message);
  return { control: 'number', label, schema, initial: String(initial) };
}

/** Shown as "3 days". */
export function countField(label: string, unit: string, initial: number, range: Range): Field<number> {
  return { ...wholeField(label, initial, range), show: (count) => plural(Number(count), unit) };
}

export function percentField(label: string, initial: number, range: Range): Field<number> {
  return { ...wholeField(`${label}, in %`, initial, range), show: formatPercent };
}

/** A price or a rate, which can have more decimals than money does. */
export function levelField(label: string, { positive = true } = {}): Field<string> {
  const schema = decimalSchema
    .max(24, 'That number is too long.')
    .refine((level) => !positive || Number(level) > 0, 'The level must be above zero.');
  return { control: 'number', label, schema, show: formatDecimal, isLevel: true };
}

export function dateField(label: string): Field<string> {
  const isDate = (text: string): boolean => calendarDateSchema.safeParse(text).success;
  return { control: 'date', label, schema: z.string().refine(isDate, 'Enter a date such as 2027-04-15.') };
}

export function textField(label: string, placeholder: string, most: number): Field<string> {
  const schema = z.string().trim().min(1).max(most, `Keep it under ${most} characters.`);
  return { control: most > 80 ? 'sentence' : 'line', label, schema, placeholder };
}

export function fixedChoice(label: string, labels: Record<string, string>): Field<string> {
  const options = Object.entries(labels).map(([value, label]) => ({ value, label }));
  const values = Object.keys(labels);
  return {
    control: 'choice',
    label,
    schema: z.enum(values),
    options: async () => options,
    takes: values.join('|'),
  };
}

export function storedChoice(
  label: string,
  options: (db: Database) => Promise<Option[]>,
  rest: Pick<Field, 'whenEmpty' | 'takes'>,
): Field<string> {
  return { control: 'choice', label, schema: z.string(), options, ...rest };
}

/** The value of the choice that covers everything. */
export const ANY = 'any';

export function anyChoice(
  label: string,
  anyLabel: string,
  options: (db: Database) => Promise<Option[]>,
): Field<string> {
  const withAny = async (db: Database): Promise<Option[]> => [
    { value: ANY, label: anyLabel },
    ...(await options(db)),
  ];
  return storedChoice(label, withAny, { takes: `name|${ANY}` });
}
