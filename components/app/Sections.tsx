import { type ComponentType, type ReactNode, Suspense } from 'react';
import { ErrorBoundary } from '@/components/ui/ErrorBoundary';
import { Loading } from '@/components/ui/Screen';
import { Tabs } from '@/components/ui/Tabs';
import { usePanel } from './context';

interface SectionsProps {
  label: string;
  sections: Array<[id: string, name: string, screen: ComponentType]>;
}

/** A place with tabs. The open one is part of the panel's location. */
export function Sections({ label, sections }: SectionsProps): ReactNode {
  const { location, go } = usePanel();
  const current = sections.find(([id]) => id === location.section) ?? sections[0];
  if (!current) return null;
  const [id, name, Current] = current;
  return (
    <>
      <div className="border-b px-2.5 pb-2 md:column">
        <Tabs
          label={label}
          tabs={sections.map(([value, title]) => [value, title])}
          value={id}
          onChange={(section) => go({ section })}
        />
      </div>
      <div role="tabpanel" aria-label={name} className="flex min-h-0 flex-1 flex-col">
        <ErrorBoundary key={id}>
          <Suspense fallback={<Loading />}>
            <Current />
          </Suspense>
        </ErrorBoundary>
      </div>
    </>
  );
}
