import { ChartPie, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useQuery } from '@/components/app/context';
import { LivePrices } from '@/components/market/MarketFeed';
import { Button } from '@/components/ui/Button';
import { plural } from '@/components/ui/format';
import { Columns, Footnote } from '@/components/ui/layout';
import { EmptyState, Loading, Screen } from '@/components/ui/Screen';
import { signedMoney } from '@/components/ui/words';
import { formatPercent } from '@/lib/finance/format-numbers';
import { formatMoney } from '@/lib/finance/money';
import { type Holding, type Portfolio, readPortfolio } from '@/lib/investments/portfolio';
import { ImportButton } from '../ImportButton';
import { Headline } from '../parts/Headline';
import { RateNotes } from '../rates/RateNotes';
import { AllocationCard, ConcentrationCard } from './AllocationCard';
import { HoldingForm } from './HoldingForm';
import { HoldingLists } from './HoldingLists';
import { RebalanceCard } from './RebalanceCard';

function factsOf({ cost, gain, currency }: Portfolio): Array<[string, string]> {
  if (cost === null || gain === null) return [];
  const share = cost > 0 ? ` (${formatPercent((Math.abs(gain) / cost) * 100)})` : '';
  return [
    [gain < 0 ? 'Loss' : 'Gain', signedMoney(gain, currency) + share],
    ['Cost', formatMoney(cost, currency)],
  ];
}

export default function Investments(): ReactNode {
  const [opened, setOpened] = useState<{ holding?: Holding; accountId?: string } | null>(null);
  const portfolio = useQuery((db) => readPortfolio(db));
  if (!portfolio) return <Loading />;
  const { accounts, value, currency, withoutCost } = portfolio;
  const empty = (
    <>
      <ImportButton tone="primary" />
      <Button onClick={() => setOpened({})}>Add a holding</Button>
    </>
  );
  return (
    <Screen>
      {accounts.length === 0 ? (
        <EmptyState icon={ChartPie} title="See all you hold, together" action={empty}>
          Import your broker’s list of positions, or add holdings by hand, to see your mix, your gains and
          what would rebalance it.
        </EmptyState>
      ) : (
        <>
          <Headline
            label="Total value"
            value={formatMoney(value.amount, currency)}
            facts={factsOf(portfolio)}
            action={
              <Button small icon={Plus} aria-label="Add a holding" onClick={() => setOpened({})}>
                Add
              </Button>
            }
          >
            {withoutCost > 0 && portfolio.gain !== null && (
              <Footnote>Gain leaves out {plural(withoutCost, 'holding')} with no cost.</Footnote>
            )}
            <RateNotes currency={currency} rates={portfolio.rates} apart={value.apart} />
            <LivePrices holdings={portfolio.holdings} />
          </Headline>
          <Columns
            first={
              <>
                <AllocationCard portfolio={portfolio} />
                <RebalanceCard portfolio={portfolio} />
              </>
            }
            second={
              <>
                <HoldingLists portfolio={portfolio} onOpen={setOpened} />
                <ConcentrationCard portfolio={portfolio} />
              </>
            }
          />
        </>
      )}
      {opened && <HoldingForm {...opened} portfolio={portfolio} onClose={() => setOpened(null)} />}
    </Screen>
  );
}
