import type { ReactNode } from 'react';
import { Chart } from '@/components/ui/charts/Chart';
import { formatMoment } from '@/components/ui/format';
import { Card } from '@/components/ui/Screen';
import type { SignalView } from '@/lib/signals/overview';
import { shortDate } from '@/lib/signals/wording';
import { MatchText } from './parts';

export function History({ check, alerts, signal }: SignalView): ReactNode {
  const figure = check?.reading?.figure;
  return (
    <Card title="History">
      {figure && check.trail.length > 1 && (
        <Chart
          kind="line"
          title="The value on each day, against your level"
          currency={figure.currency}
          series={['Value', 'Your level']}
          dashedFrom={1}
          height={140}
          points={check.trail.map(({ date, value }) => ({
            label: shortDate(date),
            values: [value, figure.level],
          }))}
        />
      )}
      <ol className="space-y-3">
        {alerts.map((alert) => (
          <li key={alert.id} className="flex gap-2.5">
            <span
              className={`mt-1 size-2 shrink-0 rounded-full ${alert.clearedAt ? 'bg-edge' : 'bg-warn'}`}
            />
            <div className="min-w-0">
              <p className="text-muted text-xs">
                Fired {formatMoment(alert.at)}
                {alert.clearedAt
                  ? ` · cleared ${formatMoment(alert.clearedAt)}`
                  : alert.state === 'dismissed' && ' · dismissed'}
              </p>
              {alert.clearedAt && <MatchText about={alert.about} pages={alert.pages} text={alert.text} />}
            </div>
          </li>
        ))}
        <li className="flex gap-2.5 text-muted text-xs">
          <span className="mt-1 size-2 shrink-0 rounded-full bg-line" />
          Added {formatMoment(signal.createdAt)}
          {signal.author === 'assistant' && ', in a chat'}
          {signal.lastTriggered === null && '. It has not fired yet.'}
        </li>
      </ol>
    </Card>
  );
}
