import * as z from 'zod';

/** Money is a decimal in major units of the calculation's currency, and a date is `YYYY-MM-DD`. */
const quantitySchema = z.object({
  kind: z.enum(['money', 'percent', 'number', 'months', 'date', 'text']),
  value: z.string(),
});
export type Quantity = z.infer<typeof quantitySchema>;

const lineSchema = quantitySchema.extend({ label: z.string() });
export type Line = z.infer<typeof lineSchema>;

/** A worked calculation, as data. The form, the chat, the model and the tracing of figures all read this. */
export const calculationSchema = z.object({
  type: z.literal('calculation'),
  title: z.string(),
  /** Null for plain arithmetic. */
  currency: z.string().nullable(),
  expression: z.string().optional(),
  /** `defaulted` when nobody gave it. */
  inputs: z.array(lineSchema.extend({ defaulted: z.boolean() })),
  /** The answer comes first. */
  results: z.array(lineSchema),
  warning: z.string().optional(),
  table: z
    .object({ title: z.string(), columns: z.array(z.string()), rows: z.array(z.array(quantitySchema)) })
    .optional(),
  /** Values are minor units. */
  chart: z
    .object({
      title: z.string(),
      axis: z.string(),
      labels: z.array(z.string()),
      series: z.array(z.object({ name: z.string(), values: z.array(z.int()) })),
    })
    .optional(),
  notes: z.array(z.string()),
});
export type Calculation = z.infer<typeof calculationSchema>;

/** Each cell of the table by itself, labelled as in "Year 10: Balance". */
export function tableLines({ table }: Calculation): Line[] {
  const { columns = [], rows = [] } = table ?? {};
  return rows.flatMap((row) =>
    row.map((cell, at) => ({ ...cell, label: `${columns[0]} ${row[0]?.value}: ${columns[at]}` })),
  );
}
