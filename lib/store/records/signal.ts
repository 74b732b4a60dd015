import * as z from 'zod';
import type { CalendarDate } from '../../finance/dates';
import type { Currency } from '../../finance/money';
import { guessedSchema, type Ref, recordSchema, timestampSchema } from './common';

export const signalSchema = recordSchema.extend({
  name: z.string().trim().min(1, 'A signal needs a name.').max(120, 'Keep the name under 120 characters.'),
  type: z.enum(['budget', 'balance', 'transactions', 'reminder', 'goal', 'portfolio', 'market', 'question']),
  /** `kind` names a file in lib/signals/kinds, which says what the other settings are. */
  configuration: z.object({ kind: z.string() }).catchall(z.json()),
  lastTriggered: timestampSchema.nullable(),
  /** 1 or 0, because IndexedDB cannot index a boolean. */
  active: z.literal([0, 1]),
  /** Who last set it. The assistant needs a click to change the user's. */
  author: z.enum(['user', 'assistant']),
  guessed: guessedSchema,
});
export type SignalRecord = z.infer<typeof signalSchema>;
export type Configuration = SignalRecord['configuration'];

interface WebPage {
  url: string;
  title?: string | null;
}

/** One way in which a signal's condition is true. */
export interface Match {
  /** The same for as long as it is the same news. A key with the month in it fires anew each month. */
  key: string;
  /** Written by code, with no word from outside. */
  text: string;
  /** Words from a statement or the web, such as a payee. */
  about?: string;
  refs?: Ref[];
  pages?: WebPage[];
}

/** Where a signal stands. */
export interface Reading {
  /** The present value, and what it is held against: "$420.00", "floor $500.00". */
  value: string;
  against: string;
  /** The same as decimals, for the chart. */
  figure?: { value: string; level: string; currency: Currency | null };
  /** Where the value and the level stand on a bar, from 0 to 1. */
  gauge?: { value: number; level: number };
  /** Words from a statement or the web. */
  about?: string;
  pages?: WebPage[];
  /** The date of the data. */
  asOf: CalendarDate | null;
  fetchedAt?: number;
  /** What the figure leaves out. */
  caution?: string;
  /** Why this is only the last good value. Such a reading neither fires nor clears anything. */
  problem?: string;
  matches: Match[];
  refs?: Ref[];
}

/** A signal's latest check, under the signal's id. */
export interface SignalCheck {
  id: string;
  at: number;
  /** What it saw: the signal's settings, and the ledger up to this activity entry. */
  configuration: Configuration;
  activityAt: number;
  reading: Reading | null;
  problem: string | null;
  /** The value on each day, oldest first. */
  trail: Array<{ date: CalendarDate; value: string }>;
  refs: Ref[];
}

/** One firing, in the words of that moment. */
export interface Alert extends Match {
  id: string;
  signalId: string;
  at: number;
  /** `text` as of the latest check. */
  latest: string;
  /** Raised until the user dismisses it, and cleared once its condition is no longer true. */
  state: 'raised' | 'dismissed' | 'cleared';
  clearedAt?: number;
  announced: boolean;
  refs: Ref[];
}

/** The latest paid check of a signal that asks Claude, under the signal's id. */
export interface SignalAnswer {
  id: string;
  condition: string;
  /** Stored before the call, so that a worker killed during it does not pay again that day. */
  askedAt: number;
  answer: { verdict: 'yes' | 'no' | 'unknown'; summary: string; pages: WebPage[]; at: number } | null;
  problem: string | null;
}
