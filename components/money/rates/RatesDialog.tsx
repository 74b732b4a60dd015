import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { IconButton } from '@/components/ui/Button';
import { TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { DateField, Pair, readNumber, useFields } from '@/components/ui/form';
import { Group } from '@/components/ui/layout';
import { attempt } from '@/components/ui/toasts';
import { formatDate, localDate } from '@/lib/finance/dates';
import { type Currency, formatMoney, toMinor } from '@/lib/finance/money';
import { decimalText, typedDecimal } from '@/lib/finance/typed-amount';
import { deleteRate, setRate } from '@/lib/rates/rates';
import { BY_USER } from '@/lib/store/records/activity';
import { CurrencySelect } from '../accounts/CurrencySelect';

const MOST_LISTED = 12;

export function RatesDialog({
  from,
  quote,
  onClose,
}: {
  from: Currency;
  quote: Currency;
  onClose: () => void;
}): ReactNode {
  const { db } = usePanel();
  const [{ base, rate, date }, field] = useFields({ base: from, rate: '', date: localDate() });
  const known = useQuery((one) => one.rates.toArray())
    ?.filter((one) => one.base === base || one.quote === base)
    .sort((a, b) => b.date.localeCompare(a.date))
    .slice(0, MOST_LISTED);
  const typed = typedDecimal(rate);
  // An example shows at once a rate that was typed upside down.
  const example =
    typed &&
    `${formatMoney(toMinor('100', base), base)} is ${(100 * Number(typed)).toLocaleString(undefined, { style: 'currency', currency: quote })}`;
  const save = async (): Promise<unknown> =>
    setRate(db, BY_USER, { base, quote, date, rate: readNumber('Rate', rate) });
  return (
    <FormDialog title="Exchange rates" onSubmit={save} onClose={onClose}>
      <Pair>
        <CurrencySelect {...field('base')} />
        <DateField {...field('date')} />
      </Pair>
      <TextField
        label={`1 ${base} in ${quote}`}
        hint={example || undefined}
        inputMode="decimal"
        data-autofocus
        {...field('rate')}
      />
      {known && known.length > 0 && (
        <Group title="Latest rates">
          {known.map((one) => (
            <li key={one.id} className="flex items-center gap-2 py-1.5 pr-1.5 pl-3.5 text-[13px]">
              <span className="flex-1 tabular-nums">
                1 {one.base} = {decimalText(one.rate)} {one.quote}
                <span className="block text-muted text-xs">
                  {formatDate(one.date)} · {one.source === 'user' ? 'Typed in' : 'Fetched'}
                </span>
              </span>
              <IconButton
                small
                icon={Trash2}
                label={`Delete the rate of ${formatDate(one.date)}`}
                onClick={() => attempt(deleteRate(db, BY_USER, one.id).then((entry) => offerUndo(db, entry)))}
              />
            </li>
          ))}
        </Group>
      )}
    </FormDialog>
  );
}
