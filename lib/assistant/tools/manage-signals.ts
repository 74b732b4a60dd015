import * as z from 'zod';
import { guessTestFor } from '../../figures/guessing';
import { currencySchema } from '../../finance/money';
import { SOURCES } from '../../market/sources';
import { amountsIn } from '../../signals/amounts';
import { configure, currencyIn, describe, textsOf } from '../../signals/configuration';
import { KINDS, kindOf } from '../../signals/kinds';
import { sourceOffFor } from '../../signals/overview';
import {
  addSignals,
  customName,
  deleteSignal,
  findTwin,
  setSignalActive,
  updateSignal,
} from '../../signals/signals';
import { InputError } from '../../store/input-error';
import { refTo } from '../../store/records/common';
import type { SignalRecord } from '../../store/records/signal';
import { describeKinds, listForClaude } from '../signals/describe';
import { type PlannedChange, type ToolContext, type ToolOutput, writeTool } from './tool';

const input = z.object({
  action: z.enum(['list', 'create', 'update', 'pause', 'resume', 'delete']),
  id: z.string().nullish().describe('From list.'),
  kind: z.enum(KINDS.map(({ id }) => id)).nullish(),
  settings: z
    .record(z.string(), z.union([z.string(), z.number()]))
    .nullish()
    .describe('For update, only those that change. Amounts are decimal strings in major units.'),
  currency: currencySchema.nullish().describe('Of an amount among the settings.'),
  name: z.string().max(120).nullish().describe('Only if the user gave one.'),
});
type Input = z.infer<typeof input>;

const COST = ' It costs a few cents a day.';

async function planSave(
  { kind, settings, currency, name }: Input,
  old: SignalRecord | undefined,
  { db, origin }: ToolContext,
): Promise<PlannedChange | ToolOutput> {
  if (!old && !kind) throw new InputError('Give the kind of signal to create.');
  if (old && kind && kind !== old.configuration.kind)
    throw new InputError('A kind cannot change. Create a new signal.');
  const given = Object.fromEntries(
    Object.entries(settings ?? {}).map(([key, value]) => [key, String(value)]),
  );
  const configuration = await configure(
    db,
    kindOf(old?.configuration ?? { kind: kind ?? '' }),
    { ...(old && textsOf(old.configuration)), ...given },
    { currency: currency ?? (old && currencyIn(old.configuration)) },
  );
  const used = currencyIn(configuration);
  if (currency && used && used !== currency)
    throw new InputError(`That account is in ${used}. Give the amount in ${used}.`);
  const twin = await findTwin(db, configuration);
  if (twin && (twin.id !== old?.id || !name || name === old.name)) {
    const text = `Nothing changed: signal ${twin.id} has these settings, and is ${twin.active ? 'watching' : 'paused'}.`;
    return { label: 'Already a signal', text };
  }
  const { rule } = await describe(db, configuration);
  const was = old && (await describe(db, old.configuration)).rule;
  const signal = { configuration, name: name ?? (old ? await customName(db, old) : '') };
  const confirmed = old && !old.guessed ? amountsIn(old) : [];
  const unconfirmed = amountsIn(signal).filter((amount) => !confirmed.includes(amount));
  const guessed = (await guessTestFor(db, origin))(unconfirmed, used ?? null, rule);
  const cost = configuration.kind === 'question' ? COST : '';
  const off = await sourceOffFor(db, configuration);
  const need = off
    ? ` It cannot check until the user switches on ${SOURCES[off].name}, which its page under Signals offers.`
    : '';
  return {
    summary: `${old ? `Change “${old.name}”, which alerts when ${was}, to alert` : 'Alert'} when ${rule}${name ? `, named “${name}”` : ''}.${cost}`,
    refs: old ? [refTo('signals', old.id)] : [],
    destructive: old?.author === 'user',
    async apply() {
      if (old) await updateSignal(db, origin, old.id, { ...signal, guessed });
      const id = old?.id ?? (await addSignals(db, origin, [{ ...signal, guessed }])).signals[0]?.id ?? '';
      return {
        label: old ? 'Changed a signal' : 'Added a signal',
        text: `Saved as signal ${id}. It alerts when ${rule}.${cost}${need}`,
        refs: [refTo('signals', id)],
      };
    },
  };
}

function planSwitch(
  action: Input['action'],
  signal: SignalRecord,
  { db, origin }: ToolContext,
): PlannedChange | ToolOutput {
  const { id, name, active, author, type } = signal;
  const refs = [refTo('signals', id)];
  if (action === 'delete') {
    const apply = async (): Promise<ToolOutput> => {
      await deleteSignal(db, origin, id);
      return { label: 'Deleted a signal', text: 'The signal was deleted.' };
    };
    return { summary: `Delete the signal “${name}”`, refs, destructive: true, apply };
  }
  const resumes = action === 'resume';
  if (resumes === (active === 1))
    return {
      label: 'Nothing to change',
      text: `Nothing changed: it is already ${resumes ? 'watching' : 'paused'}.`,
    };
  return {
    summary: `${resumes ? 'Resume' : 'Pause'} the signal “${name}”.${resumes && type === 'question' ? COST : ''}`,
    refs,
    destructive: author === 'user',
    async apply() {
      await setSignalActive(db, origin, id, resumes);
      return { label: resumes ? 'Resumed a signal' : 'Paused a signal', text: 'Done.', refs };
    },
  };
}

export const manageSignals = writeTool({
  name: 'manage_signals',
  description: `Signals notify the user when a condition becomes true, even with the panel closed. list gives each one's present value and alerts. Create one when the user asks to be told or reminded of something. Use question only when no other kind fits: it searches the web daily, at a cost. The kinds and their settings (=default):\n${describeKinds()}`,
  input,
  label: 'Working on signals',
  async plan(call, context) {
    if (call.action === 'list') return listForClaude(context.db);
    if (call.action === 'create') return planSave(call, undefined, context);
    const signal = call.id ? await context.db.signals.get(call.id) : undefined;
    if (!signal) throw new InputError('No signal has that id. Find it with the action list.');
    return call.action === 'update'
      ? planSave(call, signal, context)
      : planSwitch(call.action, signal, context);
  },
});
