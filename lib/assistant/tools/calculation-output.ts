import type { Calculation, Line, Quantity } from '../../finance/calculators/calculation';
import { InputError } from '../../store/input-error';
import type { ToolOutput } from './tool';

function describe({ currency, inputs, results, warning, table, notes }: Calculation): string {
  const units = { money: ` ${currency}`, percent: '%', months: ' months', number: '', date: '', text: '' };
  const written = ({ kind, value }: Quantity): string => value + units[kind];
  const labelled = (line: Line): string => `${line.label}: ${written(line)}`;
  const defaults = inputs.filter(({ defaulted }) => defaulted).map(labelled);
  return [
    ...results.map(labelled),
    ...(warning ? [warning] : []),
    ...(defaults.length > 0 ? [`Assumed, as you gave none: ${defaults.join('; ')}.`] : []),
    ...(table
      ? [table.columns, ...table.rows.map((row) => row.map(written))].map((row) => row.join(' | '))
      : []),
    ...notes,
  ].join('\n');
}

/** The calculators refuse bad input with a RangeError, which here tells the model how to correct its call. */
export function calculationOutput(work: () => Calculation): ToolOutput {
  try {
    const view = work();
    return {
      label: view.expression ? 'Calculated' : `Calculated: ${view.title}`,
      text: describe(view),
      view,
    };
  } catch (error) {
    throw error instanceof RangeError ? new InputError(error.message, { cause: error }) : error;
  }
}
