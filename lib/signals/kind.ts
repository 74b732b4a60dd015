import * as z from 'zod';
import type { CalendarDate } from '../finance/dates';
import type { Feed } from '../market/feed';
import type { Destination } from '../platform/destination';
import type { Recurring } from '../recurring/recurring';
import type { Database } from '../store/database';
import { InputError, validated } from '../store/input-error';
import type { Reading, SignalRecord } from '../store/records/signal';
import type { Field } from './fields';

/** What a signal watched is closed, paused, finished or gone, so its alerts are no longer true. */
export class NothingToWatch extends InputError {}

/** Settings as text: as typed in the form, given to the tool, or shown to the user. */
export type Texts = Record<string, string>;

export interface Moment {
  db: Database;
  today: CalendarDate;
  /** Null for a signal that is still being written. */
  signalId: string | null;
  /** The costliest thing to work out, so the signals of one round share it. */
  recurring: () => Promise<Recurring>;
}

export interface Kind<Settings = Record<string, unknown>> {
  id: string;
  type: SignalRecord['type'];
  title: string;
  /** A notification's text while amounts are hidden. */
  announcement: string;
  fields: { [Name in keyof Settings]: Field<Settings[Name]> };
  /** It stands over a quiet signal too, so it claims nothing. It heads notifications, so it holds no amount. */
  name: (shown: Record<keyof Settings, string>) => string;
  /** Completes "Tells you when…". `shown` is in the user's locale, so test a number in `settings`. */
  rule: (shown: Record<keyof Settings, string>, settings: Settings) => string;
  /** The screen that shows the same figure. */
  screen?: Destination & { label: string };
  /** Refreshed before each check. */
  feed?: (settings: Settings) => Feed;
  /** Reads only the database, so that the form can preview it. Throws `InputError` when it cannot tell. */
  measure: (settings: Settings, moment: Moment) => Promise<Reading>;
  /** What it adds to the starter set. Settings that are left out take their initial value. */
  starters?: (moment: Moment) => Promise<Texts[]>;
}

export function signalKind<Settings>(kind: Kind<Settings>): Kind {
  const fields: Record<string, Field> = kind.fields;
  const schema = z.object(
    Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, field.schema])),
  );
  // The casts are safe: the schema and the shown texts are both made from the kind's own fields.
  const read = (settings: unknown): Settings => validated(schema, settings) as Settings;
  const { feed } = kind;
  return {
    ...kind,
    fields,
    name: kind.name as Kind['name'],
    rule: kind.rule as Kind['rule'],
    feed: feed && ((settings) => feed(read(settings))),
    measure: async (settings, moment) => kind.measure(read(settings), moment),
  };
}
