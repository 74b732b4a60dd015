import { Pencil, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { Button, IconButton } from '@/components/ui/Button';
import { Dialog } from '@/components/ui/Dialog';
import { Select, TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { plural } from '@/components/ui/format';
import { Card } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { addRule, deleteCategory, deleteRule, rowsForRule, saveCategory } from '@/lib/ledger/rules';
import { type Activity, BY_USER } from '@/lib/store/records/activity';
import type { Category } from '@/lib/store/records/category';
import type { Names } from '../names';
import { CategorySelect } from './CategorySelect';

interface Props {
  names: Names;
  onClose: () => void;
}

const KINDS = [
  ['spending', 'Spending'],
  ['income', 'Income'],
  ['transfer', 'Neither'],
] as const;

function CategoryForm({
  category,
  onClose,
}: {
  category: Partial<Category>;
  onClose: () => void;
}): ReactNode {
  const { db } = usePanel();
  const [name, setName] = useState(category.name ?? '');
  const [kind, setKind] = useState(category.kind ?? 'spending');
  return (
    <FormDialog
      title={category.id ? 'Edit category' : 'Add a category'}
      onClose={onClose}
      onSubmit={() => saveCategory(db, BY_USER, { id: category.id, name, kind })}
    >
      <TextField label="Name" data-autofocus value={name} onChange={setName} />
      <Select label="Counts as" value={kind} options={KINDS} onChange={setKind} />
    </FormDialog>
  );
}

function RuleForm({ names, onClose }: Props): ReactNode {
  const { db } = usePanel();
  const [pattern, setPattern] = useState('');
  const [categoryId, setCategoryId] = useState<string | null>(null);
  const rule = { match: 'text' as const, pattern: pattern.trim(), categoryId: categoryId ?? '' };
  const count = useQuery(
    async (db) => rule.pattern && (await rowsForRule(db, rule)).length,
    [pattern, categoryId],
  );
  return (
    <FormDialog
      title="Add a rule"
      onClose={onClose}
      onSubmit={async () => offerUndo(db, await addRule(db, BY_USER, rule))}
    >
      <TextField
        label="When the description contains"
        hint={typeof count === 'number' && `Would change ${plural(count, 'transaction')}.`}
        data-autofocus
        value={pattern}
        onChange={setPattern}
      />
      <CategorySelect
        none="Choose one"
        categories={names.categories}
        value={categoryId}
        onChange={setCategoryId}
      />
    </FormDialog>
  );
}

export function CategoriesDialog({ names, onClose }: Props): ReactNode {
  const { db } = usePanel();
  const rules = useQuery(async (db) => (await db.rules.toArray()).sort((a, b) => b.createdAt - a.createdAt));
  const own = useQuery((db) => db.categories.toCollection().sortBy('name'));
  const [category, setCategory] = useState<Partial<Category> | null>(null);
  const [addingRule, setAddingRule] = useState(false);
  const run = (change: Promise<Activity | null>): void =>
    attempt(change.then((entry) => offerUndo(db, entry)));
  const add = (label: string, onClick: () => void): ReactNode => (
    <Button tone="quiet" small icon={Plus} aria-label={label} onClick={onClick}>
      Add
    </Button>
  );
  return (
    <Dialog title="Categories and rules" onClose={onClose}>
      <Card title="Your categories" action={add('Add a category', () => setCategory({}))}>
        {own?.length === 0 && (
          <p className="text-[13px] text-muted">Add one where the built-in categories do not fit.</p>
        )}
        {own?.map((one) => (
          <div key={one.id} className="flex items-center text-[13px]">
            <span className="flex-1">{one.name}</span>
            <IconButton small label={`Edit ${one.name}`} icon={Pencil} onClick={() => setCategory(one)} />
            <IconButton
              small
              label={`Delete ${one.name}`}
              icon={Trash2}
              onClick={() => run(deleteCategory(db, BY_USER, one.id))}
            />
          </div>
        ))}
      </Card>
      <Card title="Rules" action={add('Add a rule', () => setAddingRule(true))}>
        <p className="text-[13px] text-muted">
          Rules go before your bank’s categories, and the newest wins. Correcting a transaction’s category
          offers one.
        </p>
        {rules?.map(({ id, match, pattern, categoryId }) => (
          <div key={id} className="flex items-center text-[13px]">
            <span className="min-w-0 flex-1">
              {match === 'text' ? `Contains “${pattern}”` : pattern}{' '}
              <span className="block text-muted text-xs">{names.nameOf(categoryId)}</span>
            </span>
            <IconButton
              small
              label={`Delete the rule for ${pattern}`}
              icon={Trash2}
              onClick={() => run(deleteRule(db, BY_USER, id))}
            />
          </div>
        ))}
      </Card>
      {category && <CategoryForm category={category} onClose={() => setCategory(null)} />}
      {addingRule && <RuleForm names={names} onClose={() => setAddingRule(false)} />}
    </Dialog>
  );
}
