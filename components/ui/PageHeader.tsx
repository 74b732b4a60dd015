import { ArrowLeft } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { IconButton } from './Button';

interface PageHeaderProps {
  title: string;
  note?: string;
  onBack: () => void;
  /** The page's actions. */
  children?: ReactNode;
}

/** Heads the page of one thing from a list. */
export function PageHeader({ title, note, onBack, children }: PageHeaderProps): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led here is gone, so the keyboard would otherwise start again from the top of the panel.
  useLayoutEffect(() => heading.current?.focus(), []);
  return (
    <div className="flex shrink-0 items-center gap-0.5 border-b pr-2 pb-1.5 pl-1.5 [--inset:0.5rem] in-[[role=tabpanel]]:pt-1.5 md:column">
      <IconButton label="Back to the list" icon={ArrowLeft} onClick={onBack} />
      <div className="min-w-0 flex-1 pl-0.5">
        <h2 ref={heading} tabIndex={-1} className="line-clamp-2 font-semibold leading-tight">
          {title}
        </h2>
        {note && <p className="text-muted text-xs">{note}</p>}
      </div>
      {children}
    </div>
  );
}
