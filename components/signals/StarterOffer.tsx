import { BellPlus, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { Button } from '@/components/ui/Button';
import { capitalised, plural } from '@/components/ui/format';
import { Card } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { updateSettings } from '@/lib/settings/settings';
import { addSignals } from '@/lib/signals/signals';
import { starterSet } from '@/lib/signals/starters';
import { BY_USER } from '@/lib/store/records/activity';

interface StarterOfferProps {
  /** Even after it was turned down. */
  always?: boolean;
  /** For another screen: a few lines, and only while there is no signal at all. */
  brief?: boolean;
}

export default function StarterOffer({ always, brief }: StarterOfferProps): ReactNode {
  const { db, settings } = usePanel();
  const isWanted = always || !settings.startersAnswered;
  const starters =
    useQuery(
      async (db) => (isWanted && !(brief && (await db.signals.count())) ? starterSet(db) : []),
      [isWanted, brief],
    ) ?? [];
  const answered = (): Promise<void> => updateSettings(db, { startersAnswered: true });
  const add = async (): Promise<void> => {
    const inputs = starters.map(({ configuration }) => ({ configuration }));
    offerUndo(db, (await addSignals(db, BY_USER, inputs)).entry);
    await answered();
  };
  if (starters.length === 0) return null;
  return (
    <Card title="Let NeoCash keep watch">
      <p className="text-[13px] text-muted">
        Free, and worked out on this computer.{' '}
        {brief
          ? 'Be told of double charges, price rises, new subscriptions and more.'
          : 'You will be told when:'}
      </p>
      {!brief && (
        <ul className="space-y-1.5 text-[13px]">
          {starters.map(({ rule, configuration }) => (
            <li key={JSON.stringify(configuration)} className="flex gap-2">
              <Check className="mt-0.5 text-accent" />
              {capitalised(rule)}
            </li>
          ))}
        </ul>
      )}
      <div className="flex flex-wrap gap-2">
        <Button tone="primary" small={brief} icon={BellPlus} onClick={() => attempt(add())}>
          Add {plural(starters.length, 'signal')}
        </Button>
        {!always && (
          <Button tone="quiet" small={brief} onClick={() => attempt(answered())}>
            No thanks
          </Button>
        )}
      </div>
    </Card>
  );
}
