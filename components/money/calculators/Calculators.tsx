import {
  ArrowLeft,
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
import { IconButton } from '@/components/ui/Button';
import { IconTile, List, RowButton, Screen } from '@/components/ui/Screen';
import { CALCULATORS } from '@/lib/finance/calculators/reports';
import { CalculatorForm } from './CalculatorForm';
import { blankDraft, type Draft } from './draft';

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
  if (open) {
    return (
      <Screen key={id}>
        <header className="flex items-center gap-1.5">
          <IconButton
            label="All calculators"
            icon={ArrowLeft}
            ref={focus}
            onClick={() => setPlace({ id, isOpen: false })}
          />
          <h2 className="font-display font-medium text-lg">{open.title}</h2>
        </header>
        <CalculatorForm
          calculator={open}
          draft={drafts[id] ?? blankDraft(open)}
          onChange={(draft) => setDrafts({ ...drafts, [id]: draft })}
        />
      </Screen>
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
