import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { Pair, readNumber, useFields } from '@/components/ui/form';
import { formatPercent } from '@/lib/finance/format-numbers';
import { decimalText, typedDecimal } from '@/lib/finance/typed-amount';
import { CLASS_NAMES } from '@/lib/investments/classes';
import { setTarget } from '@/lib/investments/holdings';
import type { Portfolio } from '@/lib/investments/portfolio';
import { BY_USER } from '@/lib/store/records/activity';
import { type AssetClass, assetClassSchema } from '@/lib/store/records/investment';

const CLASSES = assetClassSchema.options;

export function TargetForm({
  portfolio: { target, allocation },
  onClose,
}: {
  portfolio: Portfolio;
  onClose: () => void;
}): ReactNode {
  const { db } = usePanel();
  const [texts, field] = useFields(
    Object.fromEntries(CLASSES.map((one) => [one, decimalText(String(target?.[one] ?? ''))])) as Record<
      AssetClass,
      string
    >,
  );
  const total = CLASSES.reduce((sum, one) => sum + Number(typedDecimal(texts[one].replace('%', ''))), 0);
  const save = async (): Promise<void> => {
    const shares = CLASSES.filter((one) => texts[one].trim()).map((one) => [
      one,
      Number(readNumber(CLASS_NAMES[one], texts[one])),
    ]);
    await setTarget(db, BY_USER, Object.fromEntries(shares));
  };
  return (
    <FormDialog title="Target mix, in percent" onSubmit={save} onClose={onClose}>
      <Pair>
        {CLASSES.map((one) => (
          <TextField
            key={one}
            label={CLASS_NAMES[one]}
            hint={`Now ${formatPercent(allocation.find(({ assetClass }) => assetClass === one)?.share ?? 0)}`}
            inputMode="decimal"
            {...field(one)}
          />
        ))}
      </Pair>
      <p aria-live="polite" className="font-medium text-[13px]">
        Adds up to {formatPercent(total, { maximumFractionDigits: 2 })}
      </p>
    </FormDialog>
  );
}
