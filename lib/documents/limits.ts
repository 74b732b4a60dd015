import { DocumentError } from './extraction';

const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  fileBytes: 50 * MEGABYTE,
  /** For a ZIP, and for DOCX and XLSX, which are ZIPs too. */
  unpackedBytes: 200 * MEGABYTE,
  zipEntries: 2_000,
  pages: 2_000,
  rows: 500_000,
  columns: 500,
  cells: 10_000_000,
  xmlDepth: 100,
} as const;

const PHRASES: Record<keyof typeof LIMITS, (limit: string) => string> = {
  fileBytes: (limit) => `is over ${limit} MB`,
  unpackedBytes: (limit) => `unpacks to over ${limit} MB`,
  zipEntries: (limit) => `holds over ${limit} files`,
  pages: (limit) => `has over ${limit} pages`,
  rows: (limit) => `has over ${limit} rows`,
  columns: (limit) => `has over ${limit} columns`,
  cells: (limit) => `has over ${limit} cells`,
  xmlDepth: (limit) => `is nested over ${limit} levels deep`,
};

export function checkLimit(name: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[name]) return;
  const limit = name.endsWith('Bytes') ? LIMITS[name] / MEGABYTE : LIMITS[name];
  const excess = PHRASES[name](limit.toLocaleString('en-US'));
  throw new DocumentError(
    'too-large',
    `This file ${excess}, which is more than NeoCash reads. Try a smaller part.`,
  );
}
