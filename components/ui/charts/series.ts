import { formatMoney, roundToMinor } from '@/lib/finance/money';
import type { ChartData } from '@/lib/store/records/message';

export interface ChartProps extends ChartData {
  /** Makes each point a button, for the mouse and the keyboard alike. */
  onSelect?: (point: number) => void;
  /** A ranking shows this many, until the user asks for all. */
  foldAfter?: number;

  /** Lines from this series on are plans or forecasts, and are dashed. Those before end in a dot. */
  dashedFrom?: number;
  height?: number;
}

const COLOURS = ['accent', 'series-2', 'series-3', 'series-4', 'series-5', 'series-6'];

export function seriesColour(index: number): string {
  return `var(--color-${COLOURS[index % COLOURS.length]})`;
}

export function isDashed({ dashedFrom = Infinity }: ChartProps, index: number): boolean {
  return index >= dashedFrom;
}

export function formatValue(value: string | null | undefined, currency: string | null): string {
  if (value === null || value === undefined) return 'No data';
  return currency ? formatMoney(roundToMinor(value, currency), currency) : Number(value).toLocaleString();
}
