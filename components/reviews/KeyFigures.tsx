import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { roundMoney } from '@/components/ui/words';
import { formatMoney } from '@/lib/finance/money';
import { dateOf, earlierFigure, figureName } from '@/lib/reviews/report';
import type { KeyFigure, Review } from '@/lib/store/records/review';

const MORE_IS_BETTER: Array<KeyFigure['key']> = ['net-worth', 'income'];

const isAlike = (figure: KeyFigure, earlier = figure): boolean =>
  figure.accounts === earlier.accounts && figure.isPartial === earlier.isPartial;

function Change({ figure, earlier }: { figure: KeyFigure; earlier: KeyFigure }): ReactNode {
  const change = figure.amount - earlier.amount;
  if (change === 0) return <dd className="text-muted text-xs">No change</dd>;
  const isBetter = change > 0 === MORE_IS_BETTER.includes(figure.key);
  const colour = isAlike(figure, earlier) ? (isBetter ? 'text-accent' : 'text-warn') : 'text-muted';
  return (
    <dd className={`font-medium text-xs ${colour}`}>
      {formatMoney(change, figure.currency, { maximumFractionDigits: 0, signDisplay: 'always' })}
      {!isAlike(figure, earlier) && '†'}
    </dd>
  );
}

export function KeyFigures({
  review,
  previous,
}: {
  review: Review;
  previous: Review | undefined;
}): ReactNode {
  const { go } = usePanel();
  return (
    <>
      {review.figures.length > 0 && (
        <dl className="flex flex-wrap gap-1.5 tabular-nums">
          {review.figures.map((figure) => {
            const earlier = earlierFigure(figure, previous);
            return (
              <div
                key={figure.key}
                className="grow basis-2/5 rounded-xl sm:basis-1/5 bg-sunken/70 px-2.5 py-2"
              >
                <dt className="text-muted text-xs">
                  {figureName(figure)}
                  {figure.isPartial && '*'}
                </dt>
                <dd className="font-semibold text-base">{roundMoney(figure.amount, figure.currency)}</dd>
                {earlier && <Change figure={figure} earlier={earlier} />}
              </div>
            );
          })}
        </dl>
      )}
      {review.figures.some(({ isPartial }) => isPartial) && (
        <p className="text-muted text-xs">* Leaves out an account, a currency or some days.</p>
      )}
      {previous && (
        <p className="text-muted text-xs">
          Set against{' '}
          <button
            type="button"
            className="underline underline-offset-2"
            onClick={() => go({ section: 'reviews' }, { id: previous.id })}
          >
            the review of {dateOf(previous)}
          </button>
          .
          {review.figures.some((one) => !isAlike(one, earlierFigure(one, previous))) &&
            ' † The two cover different accounts or days.'}
        </p>
      )}
    </>
  );
}
