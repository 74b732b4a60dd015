const MOST_STEPS = 4;
const LABEL_GAP_PX = 12;

/** Round values, evenly apart, from at or below the least of `values` to at or above the greatest. */
export function valueTicks(values: number[], fromZero: boolean): number[] {
  const isFlat = values.every((value) => value === values[0]);
  const all = fromZero || isFlat ? [0, ...values] : values;
  const [least, greatest] = [Math.min(...all), Math.max(...all)];
  if (least === greatest) return [0, 1];
  const magnitude = 10 ** Math.floor(Math.log10((greatest - least) / MOST_STEPS));
  const stepsAt = (step: number): number => Math.ceil(greatest / step) - Math.floor(least / step);
  const step =
    [1, 2, 2.5, 5, 10].map((times) => times * magnitude).find((one) => stepsAt(one) <= MOST_STEPS) ??
    20 * magnitude;
  return Array.from({ length: stepsAt(step) + 1 }, (_, at) =>
    Number(((Math.floor(least / step) + at) * step).toPrecision(12)),
  );
}

/** Short, such as $2.5K, yet with every digit that a tick has. */
export function tickFormat(ticks: number[], currency: string | null, locale?: string): Intl.NumberFormat {
  const digits = ticks.map(
    (tick) =>
      Math.abs(tick)
        .toExponential()
        .replace(/\.|e.*/g, '').length,
  );
  return new Intl.NumberFormat(locale, {
    notation: 'compact',
    maximumSignificantDigits: Math.max(...digits),
    ...(currency && { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }),
  });
}

/** Of text at 11 px. Japanese, Chinese and Korean characters are square. */
function widthOf(label: string): number {
  return [...label].reduce((sum, character) => sum + (character >= '\u2e80' ? 11 : 6.2), 0);
}

/** The points whose labels fit side by side in `width`: evenly apart, the last, and the first if it can be. */
export function labelledPoints(labels: string[], width: number, hasBands: boolean): number[] {
  const widest = Math.max(0, ...labels.map(widthOf));
  const last = labels.length - 1;
  const apart = hasBands ? width / labels.length : (width - widest) / last;
  const least =
    apart > 0 ? Math.max(1, Math.ceil((widest + LABEL_GAP_PX / (hasBands ? 2 : 1)) / apart)) : Infinity;
  const even = [0, 1, 2].map((more) => least + more).find((one) => one <= least * 1.5 && last % one === 0);
  return [...labels.keys()].filter((at) => (last - at) % (even ?? least) === 0);
}
