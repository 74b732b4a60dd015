import type { TableOptions } from '../../statements/statement';

/** What Claude read off a scan. Code parses and checks it like any table. */
export type Transcript = { cells: string[][] } & Pick<TableOptions, 'opening' | 'closing' | 'currency'>;

/** A file or a captured page that may hold a statement. */
export interface Source {
  name: string;
  content: Blob;
  /** The id that it has, or will have, in the library. */
  documentId?: string;
  /** Where and on which day a page was captured. */
  page?: { site: string; date: string };
  /** Which of a page's tables. */
  table?: number;
  password?: string;
  transcript?: Transcript;
}
