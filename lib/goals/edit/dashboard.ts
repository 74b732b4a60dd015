import * as z from 'zod';
import { localDate } from '../../finance/dates';
import { InputError, validated } from '../../store/input-error';
import { type GoalValue, type Metric, metricSchema } from '../../store/records/goal';
import { sameValue } from '../../store/same-value';
import { metricIdFor } from '../categories';
import { newPart } from '../state';
import {
  CURRENT_AMOUNT,
  EXAMPLES,
  formatValue,
  latestValue,
  parseValue,
  plainValue,
  progressMetric,
  settableMetrics,
} from '../values';
import type { GoalPlan, Step } from './plan';

export const MOST_METRICS = 12;
/** Stands for a metric's id: a sum to add to the goal's progress, so that code does the adding. */
export const AMOUNT_ADDED = 'amount_added';

export interface NewValue {
  metricId: string;
  value: string;
  /** When it was so, if that is not now. An older value joins the history and replaces nothing. */
  asOf?: number;
}

export function planValue(plan: GoalPlan, input: NewValue): void {
  const { goal, values } = plan.state;
  const adds = input.metricId === AMOUNT_ADDED;
  const metricId = adds ? CURRENT_AMOUNT : input.metricId;
  const metric = settableMetrics(goal).find(({ id }) => id === metricId);
  if (!metric) {
    const isLinked = metricId === CURRENT_AMOUNT;
    plan.refused.push(
      isLinked
        ? "This goal's progress follows its linked accounts."
        : `No metric has the id ${metricId}. The ids are: ${settableMetrics(goal)
            .map(({ id }) => id)
            .join(', ')}.`,
    );
    return;
  }
  const parsed = parseValue(input.value, metric.type, goal.currency);
  if (parsed === null) {
    const unit = metric.type === 'currency' ? `, in ${goal.currency}` : '';
    plan.refused.push(`${metric.name} takes ${EXAMPLES[metric.type]}${unit}.`);
    return;
  }
  const latest = latestValue(values, metric);
  const value = adds ? Number(latest?.value ?? 0) + Number(parsed) : parsed;
  const part = newPart(goal.id, plan.origin);
  const asOf = input.asOf ?? Math.max(part.createdAt, latest?.asOf ?? 0);
  const row: GoalValue = {
    ...part,
    metricId,
    type: metric.type,
    value,
    asOf,
    ...(adds && { added: Number(parsed) }),
  };
  const shown = formatValue(row, goal.currency);
  // By saving it unchanged, the user makes a value their own, or says that it still holds.
  const confirms = plan.byUser && (latest?.author !== 'user' || localDate(latest.asOf) !== localDate(asOf));
  if (latest?.value === value && !confirms) {
    plan.unchanged.push(`${metric.name} is already ${shown}.`);
    return;
  }
  values.push(row);
  const apply: Step['apply'] = (change) => change.add('goalValues', row);
  if (latest && latest.asOf > asOf) {
    plan.steps.push({ apply, summary: `${metric.name}, at the time: ${shown}`, replacesUsers: false });
    return;
  }
  const summary = `${metric.name}: ${latest ? `${formatValue(latest, goal.currency)} → ` : ''}${shown}`;
  const patch = metricId === CURRENT_AMOUNT ? { currentAmount: Number(value) } : {};
  plan.patch(summary, latest?.author === 'user', patch, apply);
}

/** Takes a mistaken value out of its metric's history. */
export function planValueRemoval(plan: GoalPlan, id: string): void {
  const rest = plan.state.values.filter((value) => value.id !== id);
  const latest = latestValue(rest, progressMetric(plan.goal));
  plan.state.values = rest;
  plan.patch('Remove a value', true, { currentAmount: latest ? Number(latest.value) : null }, (change) =>
    change.remove('goalValues', id),
  );
}

/** A metric without an id is new. */
export type MetricDraft = Omit<Metric, 'id'> & { id?: string };

function withIds(plan: GoalPlan, drafts: MetricDraft[]): Metric[] {
  const taken = [CURRENT_AMOUNT, AMOUNT_ADDED, ...plan.goal.dashboardSchema.map(({ id }) => id)];
  const metrics = drafts.map((draft) => {
    const id = draft.id ?? metricIdFor(draft.name, taken);
    taken.push(id);
    return { ...draft, id };
  });
  if (metrics.length > MOST_METRICS)
    throw new InputError(`A dashboard holds at most ${MOST_METRICS} metrics.`);
  if (new Set(metrics.map(({ name }) => name.trim().toLowerCase())).size < metrics.length)
    throw new InputError('Give each metric a name of its own.');
  if (metrics.some(({ id, type }) => id === CURRENT_AMOUNT && type !== 'currency'))
    throw new InputError("The metric that holds the goal's progress must stay an amount.");
  return validated(z.array(metricSchema), metrics);
}

/** Replaces the list of metrics. Values follow a metric's id, and change type with it where they can. */
export function planMetrics(plan: GoalPlan, drafts: MetricDraft[]): void {
  const { dashboardSchema: before, currency } = plan.goal;
  const metrics = withIds(plan, drafts);
  if (sameValue(before, metrics)) return;
  const types = new Map(metrics.map(({ id, type }) => [id, type]));
  const own = plan.state.values.filter(({ metricId }) => metricId !== CURRENT_AMOUNT);
  const removed = own.filter(({ metricId }) => !types.has(metricId));
  const converted = own.flatMap((row) => {
    const type = types.get(row.metricId) ?? row.type;
    const value = type === row.type ? null : parseValue(plainValue(row, currency), type, currency);
    return value === null ? [] : [Object.assign(row, { type, value })];
  });
  plan.state.values = plan.state.values.filter((row) => !removed.includes(row));
  const onlyAdds = sameValue(before, metrics.slice(0, before.length));
  const names = (list: Metric[]): string => list.map(({ name }) => name).join(', ') || 'none';
  plan.patch(
    onlyAdds
      ? `New on the dashboard: ${names(metrics.slice(before.length))}`
      : `Metrics: ${names(before)} → ${names(metrics)}`,
    !onlyAdds,
    { dashboardSchema: metrics, ...plan.claim('dashboardSchema') },
    async (change) => {
      for (const { id } of removed) await change.remove('goalValues', id);
      for (const { id, type, value } of converted) await change.update('goalValues', id, { type, value });
    },
  );
}
