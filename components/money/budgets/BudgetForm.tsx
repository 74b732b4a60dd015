import { Redo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { AmountField } from '@/components/ui/AmountField';
import { IconButton } from '@/components/ui/Button';
import { Select, TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { liveAmount, readAmount } from '@/components/ui/form';
import { plural } from '@/components/ui/format';
import { Footnote, Group } from '@/components/ui/layout';
import type { BudgetMonth } from '@/lib/budgets/budgets';
import {
  type Draft,
  draftBudget,
  PARTIAL_DRAFT,
  TEMPLATE_IDS,
  TEMPLATES,
  type TemplateId,
  templateLimits,
} from '@/lib/budgets/drafts';
import { budgetFor, editBudget } from '@/lib/budgets/plans';
import { formatMonth, shiftMonth } from '@/lib/finance/dates';
import { formatMoney } from '@/lib/finance/money';
import { amountText } from '@/lib/finance/typed-amount';
import { listCategories } from '@/lib/ledger/categories';
import { InputError } from '@/lib/store/input-error';
import { BY_USER } from '@/lib/store/records/activity';
import type { Limit } from '@/lib/store/records/budget';
import type { Category } from '@/lib/store/records/category';
import { MonthScope } from './LimitForm';

export type Start = 'current' | 'past' | 'earlier' | TemplateId;

interface Props {
  budget: BudgetMonth;
  start: Start;
  onClose: () => void;
}

interface Sources {
  draft: Draft;
  earlier: Limit[];
  categories: Category[];
}

type Typed = { text: string; rollover: boolean };

function Editor({ budget, start: first, onClose, draft, earlier, categories }: Props & Sources): ReactNode {
  const { db } = usePanel();
  const { month, currency } = budget;
  const [start, setStart] = useState(first);
  const [incomeText, setIncomeText] = useState(draft.income > 0 ? amountText(draft.income, currency) : '');
  const [edits, setEdits] = useState<Record<string, Typed>>({});
  const [onlyThisMonth, setOnly] = useState(false);
  const template = TEMPLATE_IDS.find((id) => id === start);
  const income = liveAmount(incomeText, currency).amount;
  const given = { current: budget.lines, past: draft.limits, earlier };
  const base = template
    ? income > 0
      ? templateLimits(template, income, currency)
      : []
    : given[start as keyof typeof given];
  const places = new Map(base.map(({ categoryId }, at) => [categoryId, at]));
  const place = ({ id }: Category): number => places.get(id) ?? base.length;
  const rows = categories
    .toSorted((a, b) => place(a) - place(b))
    .map((category) => {
      const limit = base[place(category)];
      return {
        ...category,
        ...(edits[category.id] ?? {
          text: limit ? amountText(limit.amount, currency) : '',
          rollover: limit?.rollover ?? false,
        }),
      };
    });
  const total = rows.reduce((sum, { text }) => sum + liveAmount(text, currency).amount, 0);
  const options: Array<[Start, string, boolean]> = [
    ['current', budget.setIn ? 'The budget as it is' : 'A blank budget', true],
    ['past', 'My past spending', draft.limits.length > 0],
    ['earlier', `A copy of ${formatMonth(shiftMonth(month, -1))}`, earlier.length > 0],
    ...TEMPLATE_IDS.map((id): [Start, string, boolean] => [id, `Template: ${TEMPLATES[id].name}`, true]),
  ];
  const save = async (): Promise<void> => {
    const set = rows
      .filter(({ text }) => text.trim())
      .map(({ id, name, text, rollover }) => ({
        categoryId: id,
        amount: readAmount(name, text, currency),
        rollover,
      }));
    if (set.length === 0 && (template || !budget.setIn))
      throw new InputError(template ? 'Enter your take-home pay.' : 'Give at least one category an amount.');
    const entry = await editBudget(db, BY_USER, { month, set, remove: 'others', onlyThisMonth });
    if (budget.setIn) offerUndo(db, entry);
  };
  return (
    <FormDialog title={`Budget for ${formatMonth(month)}`} onSubmit={save} onClose={onClose}>
      <Select
        label="Start from"
        hint={
          template
            ? TEMPLATES[template].about
            : start === 'past' && `The average of ${plural(draft.months.length, 'whole month')}, rounded up.`
        }
        value={start}
        options={options.flatMap(([id, name, isOffered]) => (isOffered ? [[id, name] as const] : []))}
        onChange={(next) => {
          setStart(next);
          setEdits({});
        }}
      />
      {template && (
        <AmountField
          label="Take-home pay a month"
          data-autofocus
          currency={currency}
          value={incomeText}
          onChange={setIncomeText}
        />
      )}
      {draft.isPartial && <p className="text-muted text-xs">{PARTIAL_DRAFT}</p>}
      <MonthScope budget={budget} checked={onlyThisMonth} onChange={setOnly} />
      <Footnote>A category’s arrow rolls what is left, or overspent, into the next month.</Footnote>
      <Group
        title="A month"
        aside={`${formatMoney(total, currency)}${income > 0 ? ` of ${formatMoney(income, currency)} income` : ''}`}
      >
        {rows.map(({ id, name, text, rollover }) => (
          <li key={id} className="flex items-center gap-1.5 py-1.5 pr-1.5 pl-3">
            <span aria-hidden className="min-w-0 flex-1 text-[13px]">
              {name}
            </span>
            <TextField
              label={name}
              hideLabel
              className="w-24 [&_input]:text-right"
              inputMode="decimal"
              placeholder="None"
              value={text}
              onChange={(typed) => setEdits({ ...edits, [id]: { text: typed, rollover } })}
            />
            <IconButton
              icon={Redo2}
              label={`Roll over ${name}`}
              aria-pressed={rollover}
              onClick={() => setEdits({ ...edits, [id]: { text, rollover: !rollover } })}
            />
          </li>
        ))}
      </Group>
    </FormDialog>
  );
}

export function BudgetForm(props: Props): ReactNode {
  const { month, currency } = props.budget;
  const sources = useQuery(
    async (db): Promise<Sources> => {
      const earlier = await budgetFor(db, shiftMonth(month, -1));
      return {
        draft: await draftBudget(db, month),
        earlier: earlier?.currency === currency ? earlier.limits : [],
        categories: (await listCategories(db)).filter(({ kind }) => kind === 'spending'),
      };
    },
    [month, currency],
  );
  return sources && <Editor {...props} {...sources} />;
}
