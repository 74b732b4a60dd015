import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/Button';
import { Footnote, RowText } from '@/components/ui/layout';
import { Meter } from '@/components/ui/Meter';
import { Notice } from '@/components/ui/Notice';
import { Card } from '@/components/ui/Screen';
import { roundMoney } from '@/components/ui/words';
import { formatPercent } from '@/lib/finance/format-numbers';
import { formatMoney } from '@/lib/finance/money';
import { CLASS_NAMES } from '@/lib/investments/classes';
import type { Portfolio } from '@/lib/investments/portfolio';
import { TargetForm } from './TargetForm';

/** A common rule of thumb for when to rebalance, in percentage points. */
const WIDE_DRIFT = 5;
const MOST_RANKED = 5;

export function AllocationCard({ portfolio }: { portfolio: Portfolio }): ReactNode {
  const [editing, setEditing] = useState(false);
  const { allocation, target, currency, unclassified, holdings } = portfolio;
  return (
    <Card
      title="Your mix"
      action={
        <Button small tone="quiet" className="-my-1 -mr-2" onClick={() => setEditing(true)}>
          {target ? 'Edit target' : 'Set a target'}
        </Button>
      }
    >
      <ul className="space-y-3 empty:hidden">
        {allocation.map(({ assetClass, value, share, target: aim, drift }) => {
          const isWide = Math.abs(drift ?? 0) >= WIDE_DRIFT;
          const aside = aim !== null && (
            <span className={isWide ? 'text-warn' : ''}>
              {isWide ? (share > aim ? 'Above target of' : 'Below target of') : 'Target'} {formatPercent(aim)}
            </span>
          );
          return (
            <li key={assetClass} className="flex">
              <RowText
                name={CLASS_NAMES[assetClass]}
                value={formatPercent(share)}
                detail={roundMoney(value, currency)}
                aside={aside}
              >
                <Meter
                  label={CLASS_NAMES[assetClass]}
                  share={share / 100}
                  tone={isWide ? 'warn' : 'accent'}
                  mark={aim === null ? undefined : aim / 100}
                />
              </RowText>
            </li>
          );
        })}
      </ul>
      {unclassified !== 0 && (
        <Notice>
          {formatMoney(unclassified, currency)} has no class yet, and is left out of the mix and the trades.
        </Notice>
      )}
      {holdings.some(({ isGuessed }) => isGuessed) && (
        <Footnote>Some classes are guessed from names. Open a holding to correct one.</Footnote>
      )}
      {editing && <TargetForm portfolio={portfolio} onClose={() => setEditing(false)} />}
    </Card>
  );
}

export function ConcentrationCard({ portfolio: { concentration } }: { portfolio: Portfolio }): ReactNode {
  if (concentration.length === 0) return null;
  const heavy = concentration.filter(({ isConcentrated }) => isConcentrated);
  return (
    <Card title="Largest holdings">
      <ul className="space-y-2.5 text-[13px]">
        {concentration
          .filter((one, at) => at < MOST_RANKED || one.isConcentrated)
          .map(({ key, name, share, isConcentrated }) => (
            <li key={key} className="space-y-1">
              <p className="flex justify-between gap-2">
                <span className="line-clamp-2">{name}</span>{' '}
                <span className="shrink-0 font-medium tabular-nums">{formatPercent(share)}</span>
              </p>
              <Meter label={name} share={share / 100} tone={isConcentrated ? 'warn' : 'accent'} />
            </li>
          ))}
      </ul>
      {heavy.length > 0 ? (
        <Notice tone="warn">
          A tenth or more rests on {heavy.length > 1 && 'each of '}
          {new Intl.ListFormat('en').format(heavy.map(({ name }) => name))}. Unlike a fund, that spreads no
          risk.
        </Notice>
      ) : (
        <Footnote>No single company or coin that you hold directly is a tenth of the total.</Footnote>
      )}
    </Card>
  );
}
