import { Sparkles } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { Button } from '@/components/ui/Button';
import { FormDialog } from '@/components/ui/FormDialog';
import { toast } from '@/components/ui/toasts';
import { useSubmit } from '@/components/ui/useSubmit';
import { acceptSuggestions } from '@/lib/ledger/rules';
import { sendCommand } from '@/lib/platform/commands';
import { BY_USER } from '@/lib/store/records/activity';
import type { Category } from '@/lib/store/records/category';
import { CategorySelect } from './CategorySelect';

/** Asks Claude on a click, and applies only what the user then accepts. */
export function SuggestCategories({ categories }: { categories: Category[] }): ReactNode {
  const { db } = usePanel();
  const [suggestions, setSuggestions] = useState<Array<{ payee: string; categoryId: string }>>([]);
  const { submit, busy, error } = useSubmit(async () => {
    const answer = await sendCommand('suggest-categories', {});
    if (answer.length === 0) toast('Claude could not tell from these names.');
    setSuggestions(answer);
  });
  const accept = async (): Promise<void> =>
    offerUndo(
      db,
      await acceptSuggestions(
        db,
        BY_USER,
        suggestions.filter(({ categoryId }) => categoryId),
      ),
    );
  return (
    <>
      <Button small icon={Sparkles} busy={busy} onClick={submit}>
        Ask Claude
      </Button>
      <p
        role={error ? 'alert' : undefined}
        className={`w-full text-xs ${error ? 'text-danger' : 'text-muted'}`}
      >
        {error ?? 'Claude sees only the payees’ names.'}
      </p>
      {suggestions.length > 0 && (
        <FormDialog
          title="Claude’s suggestions"
          submitLabel="Apply"
          onSubmit={accept}
          onClose={() => setSuggestions([])}
        >
          <p className="text-[13px] text-muted">
            Guessed from the names alone. Each one that you keep becomes a rule for later imports.
          </p>
          {suggestions.map(({ payee, categoryId }, at) => (
            <div key={payee} className="grid grid-cols-2 items-center gap-2 text-[13px]">
              <span className="line-clamp-2">{payee}</span>
              <CategorySelect
                label={`Category for ${payee}`}
                hideLabel
                none="Leave out"
                categories={categories}
                value={categoryId}
                onChange={(id) => setSuggestions(suggestions.with(at, { payee, categoryId: id ?? '' }))}
              />
            </div>
          ))}
        </FormDialog>
      )}
    </>
  );
}
