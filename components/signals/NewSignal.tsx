import { ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Dialog } from '@/components/ui/Dialog';
import { List, RowButton } from '@/components/ui/Screen';
import type { Kind } from '@/lib/signals/kind';
import { KINDS } from '@/lib/signals/kinds';
import { TYPES } from './parts';
import { SignalForm } from './SignalForm';

export function NewSignal({ onClose }: { onClose: () => void }): ReactNode {
  const [kind, setKind] = useState<Kind | null>(null);
  if (kind) return <SignalForm kind={kind} onClose={onClose} onBack={() => setKind(null)} />;
  return (
    <Dialog title="What should NeoCash watch?" onClose={onClose}>
      <div className="space-y-3 sm:columns-2">
        {[...Map.groupBy(KINDS, ({ type }) => type)].map(([type, kinds]) => {
          const { name, icon: Icon } = TYPES[type];
          return (
            <section key={type} className="break-inside-avoid space-y-1.5">
              <h3 className="flex items-center gap-1.5 px-1 font-medium text-muted text-xs">
                <Icon className="text-accent" />
                {name}
              </h3>
              <List>
                {kinds.map((one) => (
                  <li key={one.id}>
                    <RowButton onClick={() => setKind(one)}>
                      <span className="flex-1">{one.title}</span>
                      <ChevronRight className="text-muted" />
                    </RowButton>
                  </li>
                ))}
              </List>
            </section>
          );
        })}
      </div>
    </Dialog>
  );
}
