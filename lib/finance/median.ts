/** Always one of the values: of two in the middle, the lower. Zero for none. */
export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1] ?? 0;
}
