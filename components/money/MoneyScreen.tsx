import { type ComponentType, type ReactNode, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { Sections } from '@/components/app/Sections';
import { ImportDialog } from '@/components/import/ImportDialog';
import { attachFiles } from '@/components/inbox/attachFiles';
import { DropZone } from '@/components/ui/DropZone';
import { onDemand } from '@/components/ui/onDemand';
import { Loading } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { Accounts } from './accounts/Accounts';
import { ImportFiles } from './ImportButton';
import { Overview } from './overview/Overview';
import { Transactions } from './transactions/Transactions';

const SECTIONS: Array<[id: string, name: string, ComponentType]> = [
  ['overview', 'Overview', Overview],
  ['transactions', 'Transactions', Transactions],
  ['budgets', 'Budgets', onDemand(() => import('./budgets/Budgets'), <Loading />)],
  ['recurring', 'Recurring', onDemand(() => import('./recurring/Recurring'), <Loading />)],
  ['debts', 'Debts', onDemand(() => import('./debts/Debts'), <Loading />)],
  ['investments', 'Investments', onDemand(() => import('./investments/Investments'), <Loading />)],
  ['net-worth', 'Net worth', onDemand(() => import('./net-worth/NetWorth'), <Loading />)],
  ['accounts', 'Accounts', Accounts],
  ['calculators', 'Calculators', onDemand(() => import('./calculators/Calculators'), <Loading />)],
];

export default function MoneyScreen(): ReactNode {
  const [queue, setQueue] = useState<Array<{ id: string; file: File }>>([]);
  const { db, own } = usePanel();
  const add = (files: File[]): void =>
    db !== own
      ? attempt(attachFiles(own, files))
      : setQueue((waiting) => [...waiting, ...files.map((file) => ({ id: crypto.randomUUID(), file }))]);
  const [next] = queue;
  return (
    <ImportFiles value={add}>
      <DropZone label="Drop a statement to import it" onFiles={add}>
        <Sections label="Money sections" sections={SECTIONS} />
      </DropZone>
      {next && (
        <ImportDialog
          key={next.id}
          source={{ name: next.file.name, content: next.file }}
          onClose={() => setQueue((waiting) => waiting.filter((one) => one !== next))}
        />
      )}
    </ImportFiles>
  );
}
