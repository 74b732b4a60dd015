import { ArrowLeft } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { Button } from '@/components/ui/Button';
import { TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { amountText, typedAmount } from '@/lib/finance/typed-amount';
import { openConverter } from '@/lib/rates/converter';
import {
  choicesOf,
  configure,
  currencyFor,
  currencyIn,
  textsOf,
  withInitials,
} from '@/lib/signals/configuration';
import type { Kind, Texts } from '@/lib/signals/kind';
import { addSignals, customName, updateSignal } from '@/lib/signals/signals';
import { BY_USER } from '@/lib/store/records/activity';
import type { SignalRecord } from '@/lib/store/records/signal';
import { FormPreview } from './FormPreview';
import { SettingField } from './SettingField';

interface SignalFormProps {
  kind: Kind;
  signal?: SignalRecord;
  onClose: () => void;
  onBack?: () => void;
}

export function SignalForm({ kind, signal, onClose, onBack }: SignalFormProps): ReactNode {
  const { db } = usePanel();
  const loaded = useQuery(
    async (db) => ({
      choices: await choicesOf(db, kind),
      home: (await openConverter(db)).currency,
      name: signal ? await customName(db, signal) : '',
    }),
    [kind, signal?.id],
  );
  const [edits, setEdits] = useState<Texts>(() => (signal ? textsOf(signal.configuration, amountText) : {}));
  const [typedName, setName] = useState<string | null>(null);
  if (!loaded) return null;

  const { choices } = loaded;
  const name = typedName ?? loaded.name;
  const texts = withInitials(kind, choices, edits);
  const currency = currencyFor(choices, texts, (signal && currencyIn(signal.configuration)) ?? loaded.home);
  const save = async (): Promise<void> => {
    const input = { name, configuration: await configure(db, kind, texts, { currency, read: typedAmount }) };
    offerUndo(
      db,
      signal
        ? await updateSignal(db, BY_USER, signal.id, input)
        : (await addSignals(db, BY_USER, [input])).entry,
    );
  };
  const back = onBack && (
    <Button tone="quiet" icon={ArrowLeft} onClick={onBack}>
      Back
    </Button>
  );
  return (
    <FormDialog
      title={kind.title}
      submitLabel={signal ? 'Save' : 'Watch'}
      onSubmit={save}
      onClose={onClose}
      aside={back}
    >
      {Object.entries(kind.fields).map(([key, field]) => (
        <SettingField
          key={key}
          {...{ field, currency }}
          options={choices[key]}
          value={texts[key] ?? ''}
          onChange={(value) => setEdits({ ...edits, [key]: value })}
        />
      ))}
      <FormPreview {...{ kind, texts, currency }} />
      <TextField label="Name (optional)" value={name} onChange={setName} />
    </FormDialog>
  );
}
