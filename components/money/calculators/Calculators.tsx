import {
  ChevronRight,
  CreditCard,
  House,
  Landmark,
  type LucideIcon,
  Calculator as Plain,
  Sprout,
  Sunset,
  Target,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { PageHeader } from '@/components/ui/PageHeader';
import { IconTile, List, Loading, RowButton, Screen } from '@/components/ui/Screen';
import { CALCULATORS } from '@/lib/finance/calculators/reports';
import { CalculatorForm } from './CalculatorForm';
import type { Draft } from './draft';
import { readOwnDebts, startOf } from './start';

const ICONS: Record<string, LucideIcon> = {
  growth: Sprout,
  saving: Target,
  loan: House,
  debt_payoff: CreditCard,
  retirement: Sunset,
  us_federal_tax: Landmark,
};

const focus = (element: HTMLElement | null): void => element?.focus();

export default function Calculators(): ReactNode {
  const [{ id, isOpen }, setPlace] = useState({ id: '', isOpen: false });
  const [drafts, setDrafts] = useState<Record<string, Draft>>({});
  const open = isOpen && CALCULATORS.find((calculator) => calculator.id === id);
  const { currency } = usePanel().settings;
  const ownDebts = useQuery((db) => readOwnDebts(db, currency), [currency]);
  if (!ownDebts) return <Loading />;

  if (open) {
    const start = startOf(open, currency, ownDebts);
    return (
      <>
        <PageHeader title={open.title} note={start.note} onBack={() => setPlace({ id, isOpen: false })} />
        <Screen key={id}>
          <CalculatorForm
            calculator={open}
            draft={drafts[id] ?? start.draft}
            onChange={(draft) => setDrafts({ ...drafts, [id]: draft })}
          />
        </Screen>
      </>
    );
  }
  return (
    <Screen>
      <List>
        {CALCULATORS.map((calculator) => (
          <li key={calculator.id}>
            <RowButton
              ref={calculator.id === id ? focus : undefined}
              onClick={() => setPlace({ id: calculator.id, isOpen: true })}
            >
              <IconTile icon={ICONS[calculator.id] ?? Plain} />
              <span className="min-w-0 flex-1">
                <span className="block font-medium">{calculator.title}</span>{' '}
                <span className="block text-muted text-xs">{calculator.about}</span>
              </span>
              <ChevronRight className="text-muted" />
            </RowButton>
          </li>
        ))}
      </List>
    </Screen>
  );
}
