import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { SourceOffer } from '@/components/market/SourceOffer';
import { Button } from '@/components/ui/Button';
import { Notice } from '@/components/ui/Notice';
import { useSubmit } from '@/components/ui/useSubmit';
import { type Currency, formatMoney } from '@/lib/finance/money';
import { sendCommand } from '@/lib/platform/commands';
import { describe } from '@/lib/signals/configuration';
import type { Kind, Texts } from '@/lib/signals/kind';
import { previewOf } from '@/lib/signals/preview';
import { shortDate } from '@/lib/signals/wording';

function QuestionTerms(): ReactNode {
  const { settings, hasKey } = usePanel();
  return (
    <Notice tone={hasKey ? 'info' : 'warn'}>
      Claude searches the web for this at most once a day, for a few cents each time, within your monthly
      limit of {formatMoney(settings.monthlyLimitCents, 'USD')}. It is sent these words and your country, and
      none of your finances.
      {!hasKey && ' Connect in Settings first.'}
    </Notice>
  );
}

/** Where the signal would stand now, to help in choosing its level. */
export function FormPreview({
  kind,
  texts,
  currency,
}: {
  kind: Kind;
  texts: Texts;
  currency: Currency;
}): ReactNode {
  const preview = useQuery(
    async (db) => {
      const found = await previewOf(db, kind, texts, currency);
      return found && { ...found, rule: (await describe(db, found.configuration)).rule };
    },
    [kind, JSON.stringify(texts), currency],
  );
  const lookUp = useSubmit(
    async () => preview && sendCommand('look-up', { configuration: preview.configuration }),
  );
  if (kind.type === 'question') return <QuestionTerms />;
  if (!preview) return null;
  const { reading, problem, sourceOff, isComplete, configuration, rule } = preview;
  if (sourceOff)
    return <SourceOffer source={sourceOff} onAllowed={() => sendCommand('look-up', { configuration })} />;
  const fires = isComplete && !problem && reading && reading.matches.length > 0;
  const trouble = lookUp.error ?? problem;
  return (
    <div className="space-y-2 rounded-xl bg-sunken p-3 text-[13px]">
      <div role="status" className="space-y-1 empty:m-0">
        {isComplete && <p>Tells you when {rule}.</p>}
        {reading && (
          <p className="text-muted">
            Now <span className="font-semibold text-[15px] text-ink tabular-nums">{reading.value}</span>
            {reading.about && ` (${reading.about})`}
            {reading.asOf && `, as of ${shortDate(reading.asOf)}`}
          </p>
        )}
        {fires && <p className="font-medium text-warn">This is true already, so it will fire at once.</p>}
        {trouble && <p className="text-muted">{trouble}</p>}
      </div>
      {kind.feed && (
        <Button small icon={RefreshCw} busy={lookUp.busy} onClick={lookUp.submit}>
          Look up
        </Button>
      )}
    </div>
  );
}
