import { Globe } from 'lucide-react';
import type { ReactNode } from 'react';
import * as z from 'zod';
import { ExternalLink } from '@/components/ui/ExternalLink';
import { Fold } from '@/components/ui/Fold';
import { blocksOf, citationsOf, searchCallsOf, searchResultsOf, type WebSource } from '@/lib/chats/blocks';
import type { Block, Reply, Round } from '@/lib/store/records/message';

const FAILURES: Record<string, string> = {
  max_uses_exceeded: 'This reply had used all its searches.',
  too_many_requests: 'Too many searches at once. Ask again in a moment.',
  unavailable: 'Web search was unavailable. Ask again in a moment.',
};

function SourceList({ sources }: { sources: WebSource[] }): ReactNode {
  return (
    <ol className="list-decimal space-y-1 pl-5 text-[13px] marker:text-muted">
      {[...sources.entries()].map(([place, { url, title }]) => (
        <li key={place}>
          <ExternalLink href={url}>{title || url}</ExternalLink>
        </li>
      ))}
    </ol>
  );
}

/** A search's result may arrive in a later round than its call. */
export function SearchChips({ round, reply }: { round: Round; reply: Reply }): ReactNode {
  return searchCallsOf(round.blocks).map(({ id, input }) => {
    const query = z.object({ query: z.string() }).safeParse(input).data?.query ?? '';
    const found = searchResultsOf(blocksOf(reply)).find((result) => result.tool_use_id === id)?.content;
    const failure =
      found && !Array.isArray(found)
        ? (FAILURES[found.error_code] ?? 'The search was refused. Try other words.')
        : null;
    return (
      <Fold
        key={id}
        icon={Globe}
        label={`${failure ? 'Could not search' : 'Searched'} the web for “${query}”`}
        state={failure ? 'failed' : undefined}
      >
        <p className="font-medium">{query}</p>
        {Array.isArray(found) && found.length > 0 ? (
          <SourceList sources={found} />
        ) : (
          <p className="text-muted">{failure ?? 'No results came back.'}</p>
        )}
      </Fold>
    );
  });
}

export function Sources({ blocks }: { blocks: Block[] }): ReactNode {
  const sources = citationsOf(blocks);
  if (sources.length === 0) return null;
  return (
    <section className="space-y-1 border-t pt-2">
      <h3 className="font-medium text-muted text-xs">Sources</h3>
      <SourceList sources={sources} />
    </section>
  );
}
