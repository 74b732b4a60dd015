import type { Calculation } from '@/lib/finance/calculators/calculation';
import {
  type Calculator,
  type Field,
  type Fields,
  runCalculator,
  type Values,
} from '@/lib/finance/calculators/reports/calculator';
import { localDate } from '@/lib/finance/dates';
import { type Currency, toDecimal } from '@/lib/finance/money';
import { typedAmount, typedDecimal } from '@/lib/finance/typed-amount';

/** A form's fields, as typed. */
export interface Draft {
  values: Values;
  debts: Array<{ key: string; values: Values }>;
}

export type Outcome = { calculation: Calculation } | { missing: string[] } | { problem: string };

export const blankDebt = (): Draft['debts'][number] => ({ key: crypto.randomUUID(), values: {} });

function plain({ kind, label }: Field, typed: string, currency: Currency): string {
  if (!typed.trim() || kind === 'text' || kind === 'date') return typed;
  if (kind !== 'money') return typedDecimal(typed.replace('%', '')) ?? typed;
  try {
    return toDecimal(typedAmount(typed, currency), currency);
  } catch (error) {
    throw error instanceof RangeError
      ? new RangeError(`${label}: ${error.message}`, { cause: error })
      : error;
  }
}

function missingFrom(fields: Fields, values: Values): string[] {
  return Object.entries(fields).flatMap(([key, { label, optional, fallback }]) =>
    optional || fallback || values[key]?.trim() ? [] : label,
  );
}

export function outcomeOf(calculator: Calculator, draft: Draft, currency: Currency): Outcome {
  const { fields, debtFields = {} } = calculator;
  const missing = [
    ...draft.debts.flatMap(({ values }) => missingFrom(debtFields, values)),
    ...missingFrom(fields, draft.values),
  ];
  if (missing.length > 0) return { missing: [...new Set(missing)] };
  const read = (from: Fields, values: Values): Values =>
    Object.fromEntries(
      Object.entries(from).map(([key, field]) => [key, plain(field, values[key] ?? '', currency)]),
    );
  try {
    const debts = draft.debts.map(({ values }) => read(debtFields, values));
    return {
      calculation: runCalculator(calculator, {
        values: read(fields, draft.values),
        debts,
        currency,
        today: localDate(),
      }),
    };
  } catch (error) {
    if (error instanceof RangeError) return { problem: error.message };
    throw error;
  }
}
