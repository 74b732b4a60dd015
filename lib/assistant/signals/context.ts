import { guessesBehind } from '../../figures/guesses';
import { localDate } from '../../finance/dates';
import { alertsIn } from '../../signals/alerts';
import type { Database } from '../../store/database';
import type { Chat } from '../../store/records/chat';
import { refTo } from '../../store/records/common';
import type { ContextItem } from '../../store/records/message';
import type { Alert } from '../../store/records/signal';
import type { Mask } from '../masking';
import { tagged } from '../prompts/markup';

const MOST_ALERTS = 10;

export function outsideWords({ about, pages = [] }: Pick<Alert, 'about' | 'pages'>): string {
  return about ? tagged('document', [about, ...pages.map(({ url }) => url)].join('\n')) : '';
}

/**
 * The alerts that are still true. A payee's name or a web finding is outside text, and would make every change
 * wait for a click, so it rides only in a chat that holds such text already.
 */
export async function alertItems(db: Database, chat: Chat, mask: Mask): Promise<ContextItem[]> {
  if ((await db.alerts.count()) === 0) return [];
  const open = await alertsIn(db, ['raised', 'dismissed']);
  const alerts = open
    .sort((a, b) => Number(b.state === 'raised') - Number(a.state === 'raised'))
    .slice(0, MOST_ALERTS);
  const signals = await db.signals.bulkGet(alerts.map(({ signalId }) => signalId));
  const guesses: Array<string[] | undefined> = [];
  for (const { refs } of alerts) guesses.push(await guessesBehind(db, refs));
  const shortId = ({ id }: Alert): string => id.slice(0, 8);
  const items = alerts.map((alert, index): ContextItem => {
    const text = mask(`${signals[index]?.name}: ${alert.latest}`);
    const told = tagged('alert', text, {
      id: shortId(alert),
      since: localDate(alert.at),
      state: alert.state,
    });
    const words = chat.holdsOutsideText ? mask(outsideWords(alert)) : '';
    return {
      key: refTo('alerts', alert.id),
      refs: alert.refs,
      facts: alert.latest,
      guesses: guesses[index],
      text: `${told}\n${words}`.trim(),
    };
  });
  const list = `Active alerts: ${alerts.map(shortId).join(', ') || 'none'}.`;
  const rest = open.length > alerts.length ? 'There are more.' : 'Any other has ended.';
  return [
    ...items,
    {
      key: 'alerts',
      text: `${list} ${rest} Mention one only where it bears on the question. manage_signals lists their details.`,
    },
  ];
}
