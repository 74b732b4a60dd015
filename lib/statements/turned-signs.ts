import type { Findings } from './draft';
import type { StatementTransaction } from './statement';

/** For a format that says money out is negative, where this positive row looks like money out. */
export function askIfTurned({ description, amount }: StatementTransaction, findings: Findings): boolean {
  const text = `Is “${description.slice(0, 40)}”, for ${amount}, money in or money out?`;
  const options: [string, string][] = [
    ['as-printed', 'Money in'],
    ['flipped', 'Money out'],
  ];
  return findings.ask('sign', text, options, 'flipped') === 'flipped';
}
