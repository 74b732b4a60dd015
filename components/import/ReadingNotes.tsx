import { History, ListX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Select } from '@/components/ui/Field';
import { Fold } from '@/components/ui/Fold';
import { plural } from '@/components/ui/format';
import type { StatementPreview } from '@/lib/ledger/import/preview';

interface QuestionsProps extends Pick<StatementPreview, 'questions'> {
  answers: Record<string, string> | undefined;
  onChange: (answers: Record<string, string>) => void;
}

export function Questions({ questions, answers, onChange }: QuestionsProps): ReactNode {
  const [open, settled] = [false, true].map((wanted) =>
    questions
      .filter(({ remembered }) => remembered === wanted)
      .map(({ id, text, options, chosen }) => (
        <Select
          key={id}
          label={text}
          value={answers?.[id] ?? chosen}
          options={options.map(({ value, label }) => [value, label])}
          onChange={(value) => onChange({ ...answers, [id]: value })}
        />
      )),
  );
  return (
    <>
      {!!open?.length && (
        <div className="space-y-2 rounded-2xl bg-warn-soft p-3.5">
          {open}
          <p className="text-muted text-xs">The file does not settle this, so the best guess is chosen.</p>
        </div>
      )}
      {!!settled?.length && (
        <Fold icon={History} label="Read with your earlier answers">
          {settled}
        </Fold>
      )}
    </>
  );
}

export function SkippedLines({
  skipped,
  skippedCount,
}: Pick<StatementPreview, 'skipped' | 'skippedCount'>): ReactNode {
  if (skippedCount === 0) return null;
  return (
    <Fold icon={ListX} label={`${plural(skippedCount, 'line')} skipped`}>
      <ul className="space-y-2">
        {[...skipped.entries()].map(([at, { place, text, reason }]) => (
          <li key={at}>
            <p className="font-mono text-[11px]">{text}</p>
            <p className="text-muted text-xs">
              {place}: {reason}
            </p>
          </li>
        ))}
      </ul>
      {skippedCount > skipped.length && (
        <p className="text-muted text-xs">And {plural(skippedCount - skipped.length, 'more line')}.</p>
      )}
    </Fold>
  );
}
