import { Info, Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Chart } from '@/components/ui/charts/Chart';
import { DataTable } from '@/components/ui/DataTable';
import { Fold } from '@/components/ui/Fold';
import { Notice } from '@/components/ui/Notice';
import { Pill } from '@/components/ui/Pill';
import type { Trace, TracedInput } from '@/lib/figures/tracer';
import { type Calculation, tableLines } from '@/lib/finance/calculators/calculation';
import { toDecimal } from '@/lib/finance/money';
import { formatQuantity } from './format-quantity';

export interface CalculationProps {
  calculation: Calculation;
  /** Once traced. Until then, and in a form, only a default is known to be assumed. */
  inputs?: TracedInput[] | null;
  /** Makes an input that was found open its source. */
  link?: (trace: Trace, text: string) => ReactNode;
  /** The label of the result to stand out. */
  found?: string;
  /** A form shows what was given, and in the panel it pins the answer above itself. */
  inForm?: boolean;
}

const ROW = 'flex items-baseline justify-between gap-3 rounded px-1.5 py-[3px]';
const ASSUMED = <Pill tone="warn">assumed</Pill>;

function Inputs({ calculation, inputs, link, inForm }: CalculationProps): ReactNode {
  const { currency, expression } = calculation;
  const rows = calculation.inputs.flatMap((input, place) => {
    const traced = inputs?.[place];
    const isAssumed = input.defaulted || traced?.standing === 'assumed';
    if (!isAssumed && (inForm || (expression && !traced?.trace))) return [];
    const text = formatQuantity(input, currency);
    return {
      place,
      label: input.label,
      isAssumed,
      value: traced?.trace && link ? link(traced.trace, text) : text,
    };
  });
  if (rows.length === 0) return null;
  return (
    <ul
      aria-label="Inputs"
      className={`border-t pt-2 tabular-nums ${expression ? 'flex flex-wrap items-baseline gap-x-3 gap-y-1' : '-mx-1.5'}`}
    >
      {expression && <li className="text-muted">Inputs</li>}
      {rows.map(({ place, label, isAssumed, value }) =>
        expression ? (
          <li key={place} className="leading-6">
            {value} {isAssumed && ASSUMED}
          </li>
        ) : (
          <li key={place} className={ROW}>
            <span className="text-muted">{label}</span>{' '}
            <span className="shrink-0">
              {isAssumed && ASSUMED} {value}
            </span>
          </li>
        ),
      )}
    </ul>
  );
}

function OverTime({ chart, currency }: Calculation): ReactNode {
  if (!chart || !currency || chart.labels.length < 2) return null;
  const points = chart.labels.map((label, at) => ({
    label: `${chart.axis} ${label}`,
    values: chart.series.map(({ values }) => toDecimal(values[at] ?? 0, currency)),
  }));
  return (
    <Chart
      kind="area"
      height={140}
      title={chart.title}
      currency={currency}
      series={chart.series.map(({ name }) => name)}
      points={points}
    />
  );
}

export function Answer({ results: [answer], currency, expression }: Calculation): ReactNode {
  return (
    answer && (
      <>
        <p className={`text-muted text-xs ${expression ? 'font-mono' : ''}`}>
          {expression ? `${expression} =` : answer.label}
        </p>
        <p className={`font-display font-medium tabular-nums ${expression ? 'text-lg' : 'text-2xl'}`}>
          {formatQuantity(answer, currency)}
        </p>
      </>
    )
  );
}

/** A calculation, drawn from its own data: the answer, a chart, and what went in. */
export function CalculationCard(props: CalculationProps): ReactNode {
  const { calculation, found } = props;
  const { title, currency, results, warning, table, notes } = calculation;
  const rest = results.slice(1);
  const cell = tableLines(calculation).find(({ label }) => label === found);
  return (
    <figure aria-label={title} className="space-y-2 rounded-xl border bg-surface p-3 text-[13px]">
      <div className={props.inForm ? 'max-md:sr-only' : ''}>
        <Answer {...calculation} />
      </div>
      {warning && <Notice tone="warn">{warning}</Notice>}
      {rest.length > 0 && (
        <dl className="-mx-1.5">
          {[...rest, ...(cell ? [cell] : [])].map((line) => (
            <div
              key={line.label}
              className={`${ROW} ${line.label === found ? 'bg-accent-soft font-semibold' : ''}`}
            >
              <dt className="text-pretty text-muted">{line.label}</dt>
              <dd className="shrink-0 tabular-nums">{formatQuantity(line, currency)}</dd>
            </div>
          ))}
        </dl>
      )}
      <OverTime {...calculation} />
      <Inputs {...props} />
      {table && table.rows.length > 0 && (
        <Fold icon={Table2} label={table.title}>
          <div className="-m-[11px] [&_:is(td,th)]:px-1 [&_td]:text-[11px]">
            <DataTable
              columns={table.columns}
              rows={table.rows.map((row) => row.map((one) => formatQuantity(one, currency)))}
            />
          </div>
        </Fold>
      )}
      {notes.length > 0 && (
        <Fold icon={Info} label="What this assumes">
          {notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </Fold>
      )}
    </figure>
  );
}
