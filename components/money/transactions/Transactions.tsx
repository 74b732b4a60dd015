import { Plus, Tags } from 'lucide-react';
import { type ReactNode, useEffect, useLayoutEffect, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { IconButton } from '@/components/ui/Button';
import { Select, TextField } from '@/components/ui/Field';
import { Loading } from '@/components/ui/Screen';
import { CategoriesDialog } from '../categories/CategoriesDialog';
import { NoLedger } from '../NoLedger';
import { useNames } from '../names';
import { TransactionForm } from './TransactionForm';
import { TransactionList } from './TransactionList';

const TYPING_PAUSE_MS = 150;

export function Transactions(): ReactNode {
  const names = useNames();
  const { target } = usePanel();
  const [typed, setTyped] = useState(target?.query ?? '');
  const [text, setText] = useState(typed);
  const [accountId, setAccountId] = useState('');
  const [categoryId, setCategoryId] = useState('');
  const [dialog, setDialog] = useState<'add' | 'categories' | null>(null);
  // The header's search can lead here while this is already open.
  useLayoutEffect(() => {
    if (target?.query) setTyped(target.query);
  }, [target]);
  useEffect(() => {
    const timer = setTimeout(() => setText(typed), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  if (!names) return <Loading />;
  if (names.accounts.length === 0) return <NoLedger />;
  const choices = (all: string, some: Array<{ id: string; name: string }>): Array<[string, string]> => [
    ['', all],
    ...some.map(({ id, name }): [string, string] => [id, name]),
  ];
  const filter = {
    text,
    accountIds: accountId ? [accountId] : undefined,
    categoryIds: categoryId ? [categoryId] : undefined,
  };
  return (
    <div className="flex min-h-0 flex-1 flex-col gap-2 p-3 md:column">
      <div className="flex items-center gap-1">
        <TextField
          label="Search transactions"
          hideLabel
          type="search"
          placeholder="Payee, note or amount"
          className="mr-1 flex-1"
          value={typed}
          onChange={setTyped}
        />
        <IconButton label="Categories and rules" icon={Tags} onClick={() => setDialog('categories')} />
        <IconButton label="Add a transaction" icon={Plus} onClick={() => setDialog('add')} />
      </div>
      <div className="grid grid-cols-2 gap-2 text-[13px]">
        <Select
          label="Filter by account"
          hideLabel
          value={accountId}
          options={choices('All accounts', names.accounts)}
          onChange={setAccountId}
        />
        <Select
          label="Filter by category"
          hideLabel
          value={categoryId}
          options={choices('All categories', names.categories)}
          onChange={setCategoryId}
        />
      </div>
      <TransactionList filter={filter} />
      {dialog === 'add' && (
        <TransactionForm accountId={accountId} names={names} onClose={() => setDialog(null)} />
      )}
      {dialog === 'categories' && <CategoriesDialog names={names} onClose={() => setDialog(null)} />}
    </div>
  );
}
