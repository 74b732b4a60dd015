import { LoaderCircle } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { PasswordForm } from '@/components/inbox/PasswordForm';
import { Button } from '@/components/ui/Button';
import { Dialog } from '@/components/ui/Dialog';
import { Select } from '@/components/ui/Field';
import { plural } from '@/components/ui/format';
import { Meter } from '@/components/ui/Meter';
import { Notice } from '@/components/ui/Notice';
import { attempt } from '@/components/ui/toasts';
import { Parser } from '@/lib/inbox/parser/client';
import type { Decisions, StatementPreview } from '@/lib/ledger/import/preview';
import type { Source } from '@/lib/ledger/import/source';
import { ColumnsFold } from './ColumnsFold';
import { PageBalances } from './PageBalances';
import { PartCard } from './PartCard';
import { Questions, SkippedLines } from './ReadingNotes';
import { Transcribe } from './Transcribe';
import { STEPS, useCommit } from './useCommit';
import { useIsSlow } from './useIsSlow';
import { type Request, usePreview } from './usePreview';

function actionLabel({ parts }: StatementPreview): string {
  const count = parts.reduce((sum, { counts }) => sum + counts.new + counts.posted, 0);
  const held = parts.reduce((sum, { holdings }) => sum + (holdings?.positions.length ?? 0), 0);
  if (count > 0) return `Import ${plural(count, 'transaction')}`;
  return held > 0 ? `Import ${plural(held, 'holding')}` : 'Import';
}

function Progress({ step }: { step: keyof typeof STEPS }): ReactNode {
  const steps = Object.keys(STEPS);
  return (
    <div className="w-full space-y-1">
      <p role="status" className="text-muted text-xs">
        {STEPS[step]}…
      </p>
      <Meter label="Import progress" share={(steps.indexOf(step) + 1) / (steps.length + 1)} />
    </div>
  );
}

/** Shows what a file or page holds, and imports exactly that on a click. */
export function ImportDialog({ source: given, onClose }: { source: Source; onClose: () => void }): ReactNode {
  const [request, setRequest] = useState<Request>({ source: given, decisions: {} });
  const [names, setNames] = useState<Record<number, string>>({});
  const { source, decisions } = request;
  const [parser] = useState(() => new Parser());
  useEffect(() => () => parser.end(), [parser]);
  const { preview, error, isCurrent } = usePreview(parser, request);
  const commit = useCommit(parser, onClose, () => setRequest({ ...request }));
  const reopen = (patch: Partial<Source>): void =>
    setRequest({ source: { ...source, ...patch }, decisions: {} });
  const decide = (patch: Decisions): void => setRequest({ source, decisions: { ...decisions, ...patch } });
  // Read another way, the rows are other rows.
  const reread = (patch: Decisions): void =>
    decide({ ...patch, choices: decisions.choices?.map((choice) => ({ into: choice?.into })) });
  const statement = preview?.outcome === 'statement' ? preview : null;
  const canImport = statement && !statement.isRepeat;
  const isSealed = preview?.outcome === 'locked' || (preview?.outcome === 'not-statement' && preview.scanned);
  const problem = error ?? commit.error;
  const isReading = !preview && !error;
  const [isReadingSlow, isCommitSlow] = [useIsSlow(isReading), useIsSlow(!!commit.step)];
  if (isReading && !isReadingSlow) return null;

  const footer = (
    <>
      {commit.step && isCommitSlow && <Progress step={commit.step} />}
      {problem && preview && (
        <div className="w-full">
          <Notice tone="danger">{problem}</Notice>
        </div>
      )}
      <Button onClick={onClose}>{canImport || isSealed || !isCurrent ? 'Cancel' : 'Done'}</Button>
      {canImport && (
        <Button
          tone="primary"
          disabled={!!error}
          busy={!isCurrent || !!commit.step}
          onClick={() => attempt(commit.start(statement, names))}
        >
          {actionLabel(statement)}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title={source.name} onClose={onClose} footer={footer}>
      {isReading && (
        <p role="status" className="flex items-center justify-center gap-2 py-12 text-muted">
          <LoaderCircle className="animate-spin" /> Reading it on this computer…
        </p>
      )}
      {!preview && problem && <Notice tone="danger">{problem}</Notice>}
      <fieldset disabled={!!commit.step} aria-busy={!isCurrent} className="min-w-0 space-y-3 empty:hidden">
        {preview?.outcome === 'locked' && (
          <>
            <Notice tone="warn">{preview.message}</Notice>
            <PasswordForm onUnlock={async (password) => reopen({ password })} />
          </>
        )}
        {source.page && !!preview?.balances.length && (
          <PageBalances balances={preview.balances} date={source.page.date} />
        )}
        {preview && preview.tables.length > 1 && (
          <Select
            label="Table on the page"
            hint={`There are ${preview.tables.length}, imported one at a time. Check the account for each.`}
            value={String(source.table ?? 0)}
            options={preview.tables.map((name, at) => [String(at), name])}
            onChange={(at) => reopen({ table: Number(at) })}
          />
        )}
        {preview?.outcome === 'not-statement' && preview.balances.length === 0 && (
          <Notice>{preview.reason}</Notice>
        )}
        {preview?.outcome === 'not-statement' && preview.scanned && (
          <Transcribe source={source} onDone={(transcript) => reopen({ transcript })} />
        )}
        {statement && source.transcript && (
          <Notice tone="warn" title="Transcribed by Claude">
            It can misread a figure. Compare the rows with the scan, most of all if the balances were not
            checked.
          </Notice>
        )}
        {statement?.isRepeat && (
          <Notice title="Already imported">This file adds nothing to your ledger.</Notice>
        )}
        {statement && (
          <Questions
            questions={statement.questions}
            answers={decisions.answers}
            onChange={(answers) => reread({ answers })}
          />
        )}
        {statement?.warnings.map((warning) => (
          <Notice key={warning} tone="warn">
            {warning}
          </Notice>
        ))}
        {statement?.parts.map((part, at) => (
          <PartCard
            key={at}
            part={part}
            categoryNames={statement.categoryNames}
            name={names[at] ?? part.account.name}
            choice={decisions.choices?.[at] ?? {}}
            onName={(name) => setNames({ ...names, [at]: name })}
            onChoice={(choice) =>
              decide({
                choices: statement.parts.map((_, other) =>
                  other === at ? choice : decisions.choices?.[other],
                ),
              })
            }
          />
        ))}
        {statement && <SkippedLines {...statement} />}
        {preview && preview.outcome !== 'locked' && preview.table && !source.transcript && (
          <ColumnsFold
            table={preview.table}
            chosen={decisions.columns}
            canReset={!!decisions.columns || !!statement?.hasOwnColumns}
            onChange={(columns) => reread({ columns })}
          />
        )}
      </fieldset>
    </Dialog>
  );
}
