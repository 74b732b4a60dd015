import { CircleHelp, Link2, type LucideIcon, Scale } from 'lucide-react';
import type { ReactNode } from 'react';
import { TracedWords } from '@/components/figures/TracedWords';
import { Card } from '@/components/ui/Screen';
import { SECTION_NAMES } from '@/lib/reviews/report';
import type { Conclusion } from '@/lib/store/records/review';

interface PointsProps {
  name: string;
  points: Array<{ title?: string; detail: string; when?: string }>;
  /** Without one, the points are numbered. */
  icon?: LucideIcon;
}

function Points({ name, points, icon: Icon }: PointsProps): ReactNode {
  if (points.length === 0) return null;
  const Items = Icon ? 'ul' : 'ol';
  return (
    <Card title={name}>
      <Items aria-label={name} className="space-y-3">
        {points.map(({ title, detail, when }, at) => (
          <li key={`${title} ${detail}`} className="flex gap-2.5">
            {Icon ? (
              <Icon className="mt-0.5 text-accent" />
            ) : (
              <span
                aria-hidden
                className={`grid size-6 shrink-0 place-items-center rounded-full font-semibold text-xs ${at === 0 ? 'bg-accent text-on-accent' : 'bg-accent-soft text-accent'}`}
              >
                {at + 1}
              </span>
            )}
            <div className="min-w-0 flex-1 space-y-0.5">
              {title && (
                <p className="font-semibold">
                  <TracedWords text={title} />
                </p>
              )}
              <p className="text-[13px] leading-relaxed">
                <TracedWords text={detail} />
              </p>
              {when && <p className="font-medium text-accent text-xs">{when}</p>}
            </div>
          </li>
        ))}
      </Items>
    </Card>
  );
}

export function NextSteps({ conclusion }: { conclusion: Conclusion }): ReactNode {
  return (
    <>
      <Points name={SECTION_NAMES.ranking} points={conclusion.ranking} />
      <Points name={SECTION_NAMES.steps} points={conclusion.steps} />
    </>
  );
}

export function Weighing({
  conclusion: { synergies, conflicts, sinceLast, missing },
}: {
  conclusion: Conclusion;
}): ReactNode {
  return (
    <>
      <Points name={SECTION_NAMES.synergies} points={synergies} icon={Link2} />
      <Points name={SECTION_NAMES.conflicts} points={conflicts} icon={Scale} />
      {sinceLast && (
        <Card title={SECTION_NAMES.sinceLast}>
          <p className="text-[13px] leading-relaxed">
            <TracedWords text={sinceLast} />
          </p>
        </Card>
      )}
      <Points name={SECTION_NAMES.missing} points={missing.map((detail) => ({ detail }))} icon={CircleHelp} />
    </>
  );
}
