import type { Database } from '../store/database';
import { InputError } from '../store/input-error';
import type { Activity, Origin } from '../store/records/activity';
import { authorOf } from '../store/records/activity';
import { newRecord } from '../store/records/common';
import type { Configuration, SignalRecord } from '../store/records/signal';
import { sameValue } from '../store/same-value';
import { type Change, write } from '../store/write';
import { describe } from './configuration';
import { kindOf } from './kinds';

export interface SignalInput extends Pick<SignalRecord, 'configuration' | 'guessed'> {
  /** Left empty, the signal is named for what it watches. */
  name?: string;
}

export function listSignals(db: Database): Promise<SignalRecord[]> {
  return db.signals.orderBy('createdAt').toArray();
}

export async function requireSignal(db: Database, id: string): Promise<SignalRecord> {
  const signal = await db.signals.get(id);
  if (!signal) throw new InputError('That signal has been deleted.');
  return signal;
}

export async function findTwin(
  db: Database,
  configuration: Configuration,
): Promise<SignalRecord | undefined> {
  return (await listSignals(db)).find((signal) => sameValue(signal.configuration, configuration));
}

/** The name, unless it is only the one that the signal would be given anyway. */
export async function customName(db: Database, { name, configuration }: SignalRecord): Promise<string> {
  return name === (await describe(db, configuration)).name ? '' : name;
}

async function checked(
  db: Database,
  { configuration, name, guessed }: SignalInput,
  id?: string,
): Promise<SignalInput & { name: string }> {
  const twin = await findTwin(db, configuration);
  if (twin && twin.id !== id) throw new InputError(`“${twin.name}” already watches exactly this.`);
  return { configuration, guessed, name: name?.trim() || (await describe(db, configuration)).name };
}

async function add(db: Database, change: Change, origin: Origin, input: SignalInput): Promise<SignalRecord> {
  const latest = Number((await db.signals.orderBy('createdAt').lastKey()) ?? 0);
  const record = newRecord();
  const signal: SignalRecord = {
    ...record,
    // Signals that are added together keep their order.
    createdAt: Math.max(record.createdAt, latest + 1),
    ...(await checked(db, input)),
    type: kindOf(input.configuration).type,
    lastTriggered: null,
    active: 1,
    author: authorOf(origin),
  };
  await change.add('signals', signal);
  return signal;
}

/** In one write, so that one Undo takes them all back. */
export async function addSignals(
  db: Database,
  origin: Origin,
  inputs: SignalInput[],
): Promise<{ signals: SignalRecord[]; entry: Activity | null }> {
  const signals: SignalRecord[] = [];
  const action = inputs.length === 1 ? 'Added a signal' : `Added ${inputs.length} signals`;
  const entry = await write(db, origin, action, async (change) => {
    for (const input of inputs) signals.push(await add(db, change, origin, input));
    change.subject = signals.map(({ name }) => name).join(', ');
  });
  return { signals, entry };
}

export function updateSignal(
  db: Database,
  origin: Origin,
  id: string,
  input: SignalInput,
): Promise<Activity | null> {
  return write(db, origin, 'Changed a signal', async (change) => {
    const patch = await checked(db, input, id);
    change.subject = patch.name;
    await change.update('signals', id, { ...patch, type: kindOf(input.configuration).type });
    if (origin.actor === 'user' && change.edits.length > 0)
      await change.update('signals', id, { author: 'user' });
  });
}

export function setSignalActive(
  db: Database,
  origin: Origin,
  id: string,
  active: boolean,
): Promise<Activity | null> {
  return write(db, origin, active ? 'Resumed a signal' : 'Paused a signal', async (change) => {
    change.subject = (await requireSignal(db, id)).name;
    await change.update('signals', id, { active: active ? 1 : 0 });
    if (origin.actor === 'user' && change.edits.length > 0)
      await change.update('signals', id, { author: 'user' });
  });
}

/** Its checks and alerts stay until Undo ends, and are then purged. */
export function deleteSignal(db: Database, origin: Origin, id: string): Promise<Activity | null> {
  return write(db, origin, 'Deleted a signal', async (change) => {
    change.subject = (await requireSignal(db, id)).name;
    await change.remove('signals', id);
  });
}
