import type { ReactNode } from 'react';

/** Only http(s) is a link, and its host always shows, since the words of a link can be anyone's. */
export function ExternalLink({ href, children }: { href?: string; children: ReactNode }): ReactNode {
  const url = URL.parse(href ?? '');
  if (!url || !['http:', 'https:'].includes(url.protocol)) return <span>{children}</span>;
  return (
    <a href={url.href} target="_blank" rel="noreferrer" title={url.href}>
      <span className="text-accent underline decoration-accent/40 underline-offset-2">{children}</span>
      <span className="text-muted text-xs"> ({url.host})</span>
    </a>
  );
}
