import {
  Brain,
  Calculator,
  FileText,
  Globe,
  type LucideIcon,
  MessageCircle,
  ReceiptText,
  Wrench,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { type Panel, usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Dialog } from '@/components/ui/Dialog';
import { ExternalLink } from '@/components/ui/ExternalLink';
import { Notice } from '@/components/ui/Notice';
import { IconTile } from '@/components/ui/Screen';
import type { Origin } from '@/lib/figures/source';
import type { Trace } from '@/lib/figures/tracer';
import { CalculationCard, type CalculationProps } from './CalculationCard';
import { LedgerRows } from './LedgerRows';
import { originName } from './origin-name';
import { Passage } from './Passage';

const ICONS: Record<Origin['type'], LucideIcon> = {
  words: MessageCircle,
  memory: Brain,
  document: FileText,
  web: Globe,
  calculation: Calculator,
  ledger: ReceiptText,
  tool: Wrench,
};

function wayTo(origin: Origin): [label: string, ...Parameters<Panel['go']>] | null {
  if (origin.type === 'document') {
    return [
      'Open in Library',
      { place: 'library', section: 'documents' },
      { id: origin.id, part: String(origin.part) },
    ];
  }
  if (origin.type === 'memory')
    return ['Open in Library', { place: 'library', section: 'memories' }, { id: origin.id }];
  if (origin.type !== 'words') return null;
  return [
    'Show in the chat',
    { place: 'chat', chatId: origin.chatId },
    { id: origin.chatId, part: origin.messageId },
  ];
}

function Body({ trace, link }: Pick<Props, 'trace' | 'link'>): ReactNode {
  const { mention, inputs } = trace;
  const { origin } = mention;
  if (origin.type === 'ledger') return <LedgerRows total={origin.total} />;
  if (origin.type === 'calculation') {
    return (
      <CalculationCard calculation={origin.calculation} inputs={inputs} link={link} found={mention.text} />
    );
  }
  return (
    <>
      {origin.type === 'tool' && origin.holdsGuess && (
        <Notice tone="warn">
          These records hold an amount that Claude saved without a source, and this figure may rest on it.
          Save that amount yourself to confirm it in later replies.
        </Notice>
      )}
      <Passage mention={mention} verbatim={origin.type === 'document' || origin.type === 'tool'} />
      {origin.type === 'memory' && (
        <p className="text-[13px] text-muted">
          {origin.quote ? `You said: “${origin.quote}”` : 'You wrote this memory.'}
        </p>
      )}
      {origin.type === 'web' && <ExternalLink href={origin.url}>{origin.title}</ExternalLink>}
    </>
  );
}

interface Props {
  /** The figure as it was written. */
  shown: string;
  trace: Trace;
  link: CalculationProps['link'];
  onClose: () => void;
}

export default function SourceDialog({ shown, trace, link, onClose }: Props): ReactNode {
  const { go } = usePanel();
  const { origin } = trace.mention;

  const way = wayTo(origin);
  const footer = way && (
    <Button
      onClick={() => {
        onClose();
        go(way[1], way[2]);
      }}
    >
      {way[0]}
    </Button>
  );
  return (
    <Dialog title={`Where ${shown} comes from`} onClose={onClose} footer={footer}>
      <p className="flex items-center gap-2.5 font-medium text-[13px]">
        <IconTile icon={ICONS[origin.type]} />
        {originName(origin)}
      </p>
      <Body trace={trace} link={link} />
    </Dialog>
  );
}
