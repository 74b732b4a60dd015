import { localDate } from '../../finance/dates';
import { type GoalProgress, STANDING_NAMES } from '../../goals/pace';
import type { GoalState } from '../../goals/state';
import { latestValue, plainValue, settableMetrics } from '../../goals/values';
import { type Ref, refTo } from '../../store/records/common';
import type { Finding, GoalItem, GoalMeta } from '../../store/records/goal';
import type { Mask } from '../masking';
import { plainMoney } from '../money/wording';
import { tagged } from '../prompts/markup';

const MOST_CLOSED_ITEMS = 15;

function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? [`${heading}:`, ...lines.map((line) => `- ${line}`)] : [];
}

export function progressLines(goal: GoalMeta, progress: GoalProgress): string[] {
  const money = (minor: number | null): string | null =>
    minor === null ? null : plainMoney(minor, goal.currency);
  const facts = {
    Standing: STANDING_NAMES[progress.standing],
    Target: money(progress.target),
    'Target date': goal.targetDate,
    'Reached so far':
      progress.current === null ? 'not known' : `${money(progress.current)} on ${progress.asOf}`,
    Remaining: money(progress.remaining),
    'Short of the plan by': money(progress.shortfall || null),
    'Needed each month': money(progress.monthlyNeeded),
    'Yearly return or interest counted':
      progress.annualRate === null ? 'none, as no rate is known' : `${progress.annualRate}%`,
    'Recent pace each month': money(progress.monthlyPace),
    'Likely date at that pace': progress.likelyDate,
    'Progress follows the accounts': goal.accountIds.join(', ') || null,
    Caution: progress.caution,
  };
  return Object.entries(facts).flatMap(([name, value]) => (value === null ? [] : `${name}: ${value}`));
}

/** The goal's whole state, but for its findings. Accounts appear by id, so that it holds no copy of one. */
export function describeGoal({ goal, values, items }: GoalState, progress: GoalProgress, mask: Mask): string {
  const metrics = settableMetrics(goal).map((metric) => {
    const latest = latestValue(values, metric);
    const unit = { currency: ` ${goal.currency}`, percent: '%' }[metric.type as string] ?? '';
    const value = latest
      ? `${mask(plainValue(latest, goal.currency))}${unit}, set by the ${latest.author} on ${localDate(latest.asOf)}`
      : 'no value yet';
    return `${metric.id} (${mask(metric.name)}, ${metric.type}): ${value}`;
  });
  const line = (item: GoalItem): string =>
    `${item.id} (${item.kind === 'action' ? `${item.priority} priority` : item.type}): ${mask(item.text)}`;
  const open = items.filter(({ state }) => state === 'open');
  const closed = items.filter(({ state }) => state !== 'open').slice(-MOST_CLOSED_ITEMS);
  const lines = [
    mask([goal.title, goal.description].filter(Boolean).join('\n')),
    ...progressLines(goal, progress),
    ...section('Metrics', metrics),
    ...section(
      'Milestones',
      goal.milestones.map(
        ({ id, title, completed }) => `${id} (${completed ? 'reached' : 'to reach'}): ${mask(title)}`,
      ),
    ),
    ...section('Open actions', open.filter(({ kind }) => kind === 'action').map(line)),
    ...section('Open insights', open.filter(({ kind }) => kind === 'insight').map(line)),
    ...section(
      'Closed',
      closed.map((item) => `${item.state}: ${line(item)}`),
    ),
  ];
  return tagged('goal', lines.join('\n'), { id: goal.id, status: goal.status, category: goal.category });
}

/** The goal, and the values that its description repeats: each can be deleted by itself. */
export function goalRefs({ goal, values }: GoalState): Ref[] {
  const shown = settableMetrics(goal).flatMap((metric) => latestValue(values, metric) ?? []);
  return [refTo('goals', goal.id), ...shown.map(({ id }) => refTo('goalValues', id))];
}

export function describeFinding({ goalId, saidAt, summary }: Finding, mask: Mask): string {
  return tagged('finding', mask(summary), { goal: goalId, said: localDate(saidAt) });
}
