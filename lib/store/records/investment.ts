import * as z from 'zod';
import type { Position } from './account';
import { recordSchema } from './common';

export const assetClassSchema = z.enum([
  'stocks',
  'international',
  'bonds',
  'cash',
  'property',
  'commodities',
  'crypto',
  'other',
]);
export type AssetClass = z.infer<typeof assetClassSchema>;

/** The same in every account. */
export function holdingKey({ symbol, name }: Pick<Position, 'symbol' | 'name'>): string {
  return (symbol?.trim() || name.trim()).toUpperCase();
}

/** What the user has said a holding is, in whichever account. Its id is the holding's key. */
export const securitySchema = recordSchema.extend({
  assetClass: assetClassSchema,
  /** A fund spreads its risk, so a large one is no concentration. */
  isFund: z.boolean(),
});
export type Security = z.infer<typeof securitySchema>;

const PERCENT = 'Each share must be a percentage from 0 to 100.';

/** The mix that the portfolio should have, in percent. There is at most one. */
export const targetSchema = recordSchema.extend({
  shares: z
    .partialRecord(assetClassSchema, z.number(PERCENT).min(0, PERCENT).max(100, PERCENT))
    .refine(
      (shares) => Math.abs(Object.values(shares).reduce((sum, share) => sum + share, 0) - 100) < 1e-6,
      'The shares must add up to 100 percent.',
    ),
});
export type Target = z.infer<typeof targetSchema>;
