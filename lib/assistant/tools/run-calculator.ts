import * as z from 'zod';
import { CALCULATORS } from '../../finance/calculators/reports';
import {
  type Calculator,
  type Field,
  type Fields,
  runCalculator as run,
} from '../../finance/calculators/reports/calculator';
import { localDate } from '../../finance/dates';
import { currencySchema } from '../../finance/money';
import { openConverter } from '../../rates/converter';
import { InputError } from '../../store/input-error';
import { calculationOutput } from './calculation-output';
import { readTool } from './tool';

function fieldSchema({ label, hint, choices, fallback, optional }: Field): z.ZodType {
  // A year or an age often arrives as a number, which is no reason to refuse the call.
  const value = choices
    ? z.enum(Object.keys(choices))
    : z.preprocess((given) => (typeof given === 'number' ? String(given) : given), z.string());
  const described = value.describe(
    [`${label}.`, hint, fallback && `Default ${fallback}.`].filter(Boolean).join(' '),
  );
  return optional || fallback ? described.optional() : described;
}

function shapeOf(fields: Fields): Record<string, z.ZodType> {
  return Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, fieldSchema(field)]));
}

/** Strict, since a misspelt input that was ignored would give a wrong answer that looks right. */
function requestSchema({ fields, debtFields, about }: Calculator): z.ZodType {
  const debts = debtFields && { debts: z.array(z.strictObject(shapeOf(debtFields))) };
  return z
    .strictObject({ ...debts, ...shapeOf(fields) })
    .describe(about)
    .optional();
}

const valuesSchema = z.record(z.string(), z.string().optional());

export const runCalculator = readTool({
  name: 'run_calculator',
  description:
    'Run one financial calculator: fill in exactly one of them. Amounts are plain decimals in major units, rates are yearly percentages ("6.5"), and dates are YYYY-MM-DD. Leave out what you do not know rather than guess a default. The user sees the inputs, results, table and chart, so give the answer and what it means without repeating the table, and name what was assumed.',
  input: z.strictObject({
    currency: currencySchema.nullish().describe("Defaults to the user's."),
    ...Object.fromEntries(CALCULATORS.map((calculator) => [calculator.id, requestSchema(calculator)])),
  }),
  label: 'Running a calculator',
  async run({ currency: asked, ...requests }, { db }) {
    const [calculator, ...others] = CALCULATORS.filter(({ id }) => id in requests);
    if (!calculator || others.length > 0) {
      throw new InputError(`Fill in exactly one of: ${CALCULATORS.map(({ id }) => id).join(', ')}.`);
    }
    if (asked && calculator.currency && asked !== calculator.currency) {
      throw new InputError(`This calculator works in ${calculator.currency} only.`);
    }
    const { debts, ...values } = z
      .looseObject({ debts: z.array(valuesSchema).optional() })
      .parse(Object.values(requests)[0]);
    const currency = asked ?? (await openConverter(db)).currency;
    const request = { values: valuesSchema.parse(values), debts, currency, today: localDate() };
    return calculationOutput(() => run(calculator, request));
  },
});
