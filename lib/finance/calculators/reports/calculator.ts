import { type CalendarDate, calendarDateSchema } from '../../dates';
import { formatDecimal } from '../../format-numbers';
import { type Currency, decimalSchema, type Minor, roundToMinor, toDecimal } from '../../money';
import type { Calculation, Line, Quantity } from '../calculation';
import { monthsAfter } from '../months';

/** One input. The tool's schema and the form are both made from these. */
export interface Field {
  label: string;
  kind: Quantity['kind'];
  hint?: string;
  choices?: Record<string, string>;
  /** Used when the field is left out, and then shown as assumed. */
  fallback?: string;
  optional?: boolean;
}
export type Fields = Record<string, Field>;
export type Values = Record<string, string | undefined>;

export type Report = Pick<Calculation, 'results' | 'warning' | 'table' | 'chart' | 'notes'>;

export interface Calculator {
  id: string;
  title: string;
  about: string;
  /** The only currency that it works in. */
  currency?: Currency;
  fields: Fields;
  /** The fields of each debt, for a calculator that takes several. */
  debtFields?: Fields;
  report: (given: Given) => Report;
}

export interface Request {
  values: Values;
  debts?: Values[];
  currency: Currency;
  today: CalendarDate;
}

export const MOST_DEBTS = 20;

function checked(field: Field, label: string, value: string): string {
  if (field.choices) {
    if (Object.hasOwn(field.choices, value)) return value;
    throw new RangeError(`${label} must be one of: ${Object.keys(field.choices).join(', ')}.`);
  }
  if (field.kind === 'text') return value;
  const [schema, example] =
    field.kind === 'date'
      ? [calendarDateSchema, 'a date such as 2030-06-30']
      : [decimalSchema, 'a plain number'];
  if (value.length > 30 || !schema.safeParse(value).success)
    throw new RangeError(`${label} must be ${example}.`);
  return value;
}

/** A request's checked values, with the means to write results in its currency. */
export class Given {
  readonly inputs: Calculation['inputs'] = [];
  readonly debts: Given[] = [];
  private readonly values: Values = {};

  constructor(
    fields: Fields,
    readonly request: Request,
    prefix = '',
  ) {
    for (const [key, field] of Object.entries(fields)) {
      const typed = request.values[key]?.trim();
      const label = prefix ? `${prefix}: ${field.label.toLowerCase()}` : field.label;
      const raw = typed || field.fallback;
      if (raw === undefined && field.optional) continue;
      if (raw === undefined) throw new RangeError(`${label} is missing.`);
      const value = checked(field, label, raw);
      this.values[key] = value;
      const isSilent = !typed && value === '0' && field.kind !== 'percent';
      if (isSilent || key === 'name') continue;
      this.inputs.push({
        label,
        kind: field.kind,
        value: field.choices?.[value] ?? value,
        defaulted: !typed,
      });
    }
  }

  has(key: string): boolean {
    return this.values[key] !== undefined;
  }

  text(key: string): string {
    return this.values[key] ?? '';
  }

  number(key: string): number {
    return Number(this.text(key));
  }

  minor(key: string): Minor {
    return roundToMinor(this.text(key), this.request.currency);
  }

  /** A term given in years, such as 2.5. */
  months(key: string): number {
    const months = Math.round(this.number(key) * 12);
    if (months < 1 || months > 1200) throw new RangeError('Give a time from one month to 100 years.');
    return months;
  }

  money(minor: Minor): Quantity {
    return { kind: 'money', value: toDecimal(minor, this.request.currency) };
  }

  dateIn(months: number): Quantity {
    return { kind: 'date', value: monthsAfter(this.request.today, months) };
  }
}

export const line = (label: string, quantity: Quantity): Line => ({ label, ...quantity });
export const text = (value: string | number): Quantity => ({ kind: 'text', value: String(value) });
export const percent = (value: string | number): Quantity => ({ kind: 'percent', value: String(value) });
export const duration = (months: number): Quantity => ({ kind: 'months', value: String(months) });

/** Where a table or chart over `months` stops: each month of a short time, else each year, and at the end. */
export function timeline(
  months: number,
  mostByMonth = 24,
): { axis: string; stops: number[]; labels: string[] } {
  const step = months <= mostByMonth ? 1 : 12;
  const stops = Array.from({ length: Math.ceil(months / step) + 1 }, (_, index) =>
    Math.min(months, index * step),
  );
  const labels = stops.map((month) => formatDecimal(Number((month / step).toFixed(1))));
  return { axis: step === 1 ? 'Month' : 'Year', stops, labels };
}

/** Throws a RangeError that says what to correct. */
export function runCalculator(calculator: Calculator, asked: Request): Calculation {
  const request = { ...asked, currency: calculator.currency ?? asked.currency };
  const given = new Given(calculator.fields, request);
  if (calculator.debtFields) {
    const debts = request.debts ?? [];
    if (debts.length < 1 || debts.length > MOST_DEBTS)
      throw new RangeError(`Give from 1 to ${MOST_DEBTS} debts.`);
    for (const [index, debt] of debts.entries()) {
      const name = debt.name?.trim() || `Debt ${index + 1}`;
      given.debts.push(new Given(calculator.debtFields, { ...request, values: { ...debt, name } }, name));
    }
  }
  return {
    type: 'calculation',
    title: calculator.title,
    currency: request.currency,
    inputs: [...given.debts, given].flatMap(({ inputs }) => inputs),
    ...calculator.report(given),
  };
}
