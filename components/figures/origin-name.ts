import type { Origin } from '@/lib/figures/source';

export function originName(origin: Origin): string {
  switch (origin.type) {
    case 'words':
      return 'From your own words';
    case 'memory':
      return 'From a memory';
    case 'document':
      return `From “${origin.title}” · ${origin.label}`;
    case 'web':
      return 'From a web page';
    case 'calculation':
      return 'Calculated by NeoCash';
    case 'ledger':
      return 'From your transactions';
    case 'tool':
      return `From NeoCash: ${origin.label}`;
  }
}
