const MOST_STEPS = 4;
const MOST_DECIMALS = 20;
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

function decimalsOf(value: number): number {
  let places = 0;
  while (places < MOST_DECIMALS && Number(value.toFixed(places)) !== value) places++;
  return places;
}

/** Short, such as $2.5K, yet with every digit that a tick has. Small fractions line up: 1.10, 1.12. */
export function tickFormat(ticks: number[], currency: string | null, locale?: string): Intl.NumberFormat {
  const digits = ticks.map(
    (tick) =>
      Math.abs(tick)
        .toExponential()
        .replace(/\.|e.*/g, '').length,
  );
  const decimals = Math.max(...ticks.map(decimalsOf));
  const linesUp = decimals > 0 && ticks.every((tick) => Math.abs(tick) < 1000);
  const places = Math.max(decimals, currency ? 2 : 0);
  return new Intl.NumberFormat(locale, {
    ...(linesUp
      ? { minimumFractionDigits: places, maximumFractionDigits: places }
      : { notation: 'compact', maximumSignificantDigits: Math.max(...digits) }),
    ...(currency && { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }),
  });
}

/** Of text at 11 px. Japanese, Chinese and Korean characters are square. */
function widthOf(label: string): number {
  return [...label].reduce((sum, character) => sum + (character >= '\u2e80' ? 11 : 6.2), 0);
}

/** The points whose labels fit side by side in `width`: evenly apart, back from the last. */
export function labelledPoints(labels: string[], width: number, hasBands: boolean): number[] {
  const widest = Math.max(0, ...labels.map(widthOf));
  const last = labels.length - 1;
  const apart = hasBands ? width / labels.length : (width - widest) / last;
  if (apart <= 0) return [last];
  if (apart >= widest + LABEL_GAP_PX / 2) return [...labels.keys()];
  const gaps = Math.floor(last / Math.ceil((widest + LABEL_GAP_PX) / apart));
  const exact = [gaps, gaps - 1].find((count) => count > 1 && last % count === 0);
  const stride = Math.floor(last / (exact ?? gaps));
  return [...labels.keys()].filter((at) => (last - at) % stride === 0 || at === last);
}
