/** One row of the report. */
export interface Figure {
  what: string;
  measured: string;
  /** `met` is null when there was nothing to compare with. */
  target?: { text: string; met: boolean | null };
}

export function median(values: number[]): number {
  const middle = values.toSorted((a, b) => a - b)[values.length >> 1];
  if (middle === undefined) throw new Error('Nothing was measured.');
  return middle;
}

export const count = (value: number): string => Math.round(value).toLocaleString('en-US');

export function times(runs: number[]): string {
  const range = `${count(Math.min(...runs))} to ${count(Math.max(...runs))}, ${runs.length} runs`;
  return `${count(median(runs))} ms (${runs.length > 1 ? range : '1 run'})`;
}

export function timeFigure(what: string, runs: number[], mostMs?: number): Figure {
  const target = mostMs === undefined ? undefined : { text: `${mostMs} ms`, met: median(runs) <= mostMs };
  return { what, measured: times(runs), target };
}

/** The browser reports only tasks over 50 ms. */
export function taskFigure(what: string, longTasks: number[], mostMs: number): Figure {
  const longest = Math.max(0, ...longTasks);
  return {
    what,
    measured: longest > 0 ? `${count(longest)} ms` : 'none over 50 ms',
    target: { text: `${mostMs} ms`, met: longest <= mostMs },
  };
}

export async function repeat<T>(runs: number, once: (run: number) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  while (results.length < runs) results.push(await once(results.length));
  return results;
}

/** A time counts only for the right result. */
export function check(what: string, found: unknown, expected: unknown): void {
  if (found !== expected) throw new Error(`${what}: expected ${expected}, found ${found}.`);
}

export const HEADER = '| What | Measured | Target | Result |\n|---|---|---|---|';

export function rowOf({ what, measured, target }: Figure): string {
  const result = !target ? '' : target.met === null ? 'not compared' : target.met ? 'met' : '**missed**';
  return `| ${what} | ${measured} | ${target?.text ?? ''} | ${result} |`;
}
