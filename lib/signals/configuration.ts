import { formatDate } from '../finance/dates';
import { type Currency, formatMoney, type Minor, toDecimal, toMinor } from '../finance/money';
import { type Money, openConverter } from '../rates/converter';
import type { Database } from '../store/database';
import { InputError, messageOf, validated } from '../store/input-error';
import { type Configuration, signalSchema } from '../store/records/signal';
import type { Field, Option } from './fields';
import type { Kind, Texts } from './kind';
import { kindOf } from './kinds';

export type Choices = Record<string, Option[]>;
const MOST_OPTIONS_NAMED = 40;

export async function choicesOf(db: Database, kind: Kind): Promise<Choices> {
  const choices: Choices = {};
  for (const [name, { options }] of Object.entries(kind.fields))
    if (options) choices[name] = await options(db);
  return choices;
}

function optionFor(options: Option[], text: string): Option | undefined {
  const wanted = text.trim().toLowerCase();
  const named = options.filter(({ label }) => label.toLowerCase() === wanted);
  return (
    options.find(({ value }) => value.toLowerCase() === wanted) ?? (named.length === 1 ? named[0] : undefined)
  );
}

/** The texts, with each field that they leave out at its initial value. */
export function withInitials(kind: Kind, choices: Choices, texts: Texts): Texts {
  return Object.fromEntries(
    Object.entries(kind.fields).map(([name, { initial }]) => [
      name,
      texts[name] ?? initial ?? choices[name]?.[0]?.value ?? '',
    ]),
  );
}

/** An amount is in the currency of the account that it is held against, if there is one. */
export function currencyFor(choices: Choices, texts: Texts, fallback: Currency): Currency {
  const chosen = Object.entries(choices).map(([name, options]) => optionFor(options, texts[name] ?? ''));
  return chosen.find((option) => option?.currency)?.currency ?? fallback;
}

function chosenValue({ label, whenEmpty }: Field, options: Option[], text: string): string {
  const option = optionFor(options, text);
  if (option) return option.value;
  if (options.length === 0 && whenEmpty) throw new InputError(whenEmpty);
  const listed = options.slice(0, MOST_OPTIONS_NAMED).map((one) => one.label);
  throw new InputError(`${label}: choose one of ${listed.join(', ')}.`);
}

interface Amounts {
  /** For an amount that no account gives a currency. The user's own, unless this says otherwise. */
  currency?: Currency;
  read?: (text: string, currency: Currency) => Minor;
}

/** Checks the texts, and turns them into what is stored. */
export async function configure(
  db: Database,
  kind: Kind,
  given: Texts,
  amounts: Amounts = {},
): Promise<Configuration> {
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(kind.fields, name));
  if (unknown)
    throw new InputError(`There is no setting “${unknown}”. Use: ${Object.keys(kind.fields).join(', ')}.`);
  const choices = await choicesOf(db, kind);
  const texts = withInitials(kind, choices, given);
  const currency = currencyFor(choices, texts, amounts.currency ?? (await openConverter(db)).currency);
  const read = (field: Field, name: string): unknown => {
    const text = texts[name]?.trim() ?? '';
    if (choices[name]) return chosenValue(field, choices[name], text);
    if (!text) throw new InputError(`Fill in “${field.label}”.`);
    if (field.control !== 'amount') return text;
    try {
      return { amount: (amounts.read ?? toMinor)(text, currency), currency };
    } catch (cause) {
      throw new InputError(messageOf(cause), { cause });
    }
  };
  const settings = Object.entries(kind.fields).map(([name, field]) => [
    name,
    validated(field.schema, read(field, name)),
  ]);
  return validated(signalSchema.shape.configuration, { kind: kind.id, ...Object.fromEntries(settings) });
}

function eachSetting(
  configuration: Configuration,
  write: (value: unknown, field: Field, name: string) => string,
): Texts {
  const fields = Object.entries(kindOf(configuration).fields);
  return Object.fromEntries(fields.map(([name, field]) => [name, write(configuration[name], field, name)]));
}

const isMoney = (value: unknown): value is Money =>
  typeof value === 'object' && value !== null && 'amount' in value;

export function currencyIn(configuration: Configuration): Currency | undefined {
  return Object.values<unknown>(configuration).find(isMoney)?.currency;
}

/** The reverse of `configure`. */
export function textsOf(configuration: Configuration, writeAmount = toDecimal): Texts {
  return eachSetting(configuration, (value) =>
    isMoney(value) ? writeAmount(value.amount, value.currency) : String(value ?? ''),
  );
}

export interface Description {
  name: string;
  rule: string;
}

export async function describe(db: Database, configuration: Configuration): Promise<Description> {
  const kind = kindOf(configuration);
  const choices = await choicesOf(db, kind);
  const shown = eachSetting(configuration, (value, { control, label, show = String }, name) => {
    if (isMoney(value)) return formatMoney(value.amount, value.currency);
    if (control === 'date') return formatDate(String(value));
    if (control !== 'choice') return show(String(value));
    return (
      choices[name]?.find((option) => option.value === value)?.label ?? `A removed ${label.toLowerCase()}`
    );
  });
  const name = kind.name(shown);
  return {
    name: name.length > 100 ? `${name.slice(0, 99).toWellFormed()}…` : name,
    rule: kind.rule(shown, configuration),
  };
}
