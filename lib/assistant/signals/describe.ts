import type { Field } from '../../signals/fields';
import { KINDS } from '../../signals/kinds';
import { type SignalView, signalViews } from '../../signals/overview';
import type { Database } from '../../store/database';
import { refTo } from '../../store/records/common';
import type { Alert } from '../../store/records/signal';
import type { ToolOutput } from '../tools/tool';
import { outsideWords } from './context';

const MOST_ALERTS_EACH = 10;

function describeField([name, { control, label, takes, initial }]: [string, Field]): string {
  const form = takes ?? { amount: 'amount', date: 'YYYY-MM-DD' }[control as string] ?? label.toLowerCase();
  return `${name} (${form}${initial ? ` =${initial}` : ''})`;
}

export function describeKinds(): string {
  return KINDS.map(
    ({ id, fields }) => `${id}: ${Object.entries(fields).map(describeField).join(', ') || 'none'}`,
  ).join('\n');
}

const openAlerts = ({ alerts }: SignalView): Alert[] =>
  alerts.filter(({ state }) => state !== 'cleared').slice(0, MOST_ALERTS_EACH);

function describeSignal(view: SignalView): string {
  const { signal, rule, check } = view;
  const reading = check?.reading;
  const lines = [
    `${signal.id} “${signal.name}” (${signal.configuration.kind}${signal.active ? '' : ', paused'}). ${rule}`,
    reading && `Now: ${reading.value}, ${reading.against}${reading.asOf ? `, data of ${reading.asOf}` : ''}.`,
    reading && outsideWords(reading),
    check ? check.problem && `Problem: ${check.problem}` : 'Not checked yet.',
    ...openAlerts(view).map((alert) => `Alert: ${alert.latest} ${outsideWords(alert)}`),
  ];
  return lines.filter(Boolean).join('\n');
}

export async function listForClaude(db: Database): Promise<ToolOutput> {
  const views = await signalViews(db);
  if (views.length === 0) return { label: 'Found no signals', text: 'There are no signals.' };
  return {
    label: 'Listed your signals',
    text: views.map(describeSignal).join('\n\n'),
    view: {
      type: 'table',
      columns: ['Signal', 'Now'],
      rows: views.map(({ signal, check }) => [
        signal.name,
        signal.active ? (check?.reading?.value ?? '') : 'Paused',
      ]),
    },
    refs: views.flatMap((view) => [
      refTo('signals', view.signal.id),
      ...(view.check?.refs ?? []),
      ...openAlerts(view).flatMap(({ refs }) => refs),
    ]),
    outsideText: views.some(
      (view) => view.check?.reading?.about || openAlerts(view).some(({ about }) => about),
    ),
  };
}
