import type { Table } from 'dexie';
import type { Database } from '../store/database';

export type TableName = {
  [K in keyof Database]: Database[K] extends Table<infer _Row, string> ? K : never;
}[keyof Database];

export type RowOf<T extends TableName> = Database[T] extends Table<infer Row, string> ? Row : never;

/** A household's rows. A table that is not backed up is empty. */
export type Contents = { [T in TableName]: Array<RowOf<T>> };

export interface Row {
  id: string;
}

/** Contents as code sees them that treats all tables alike, or that reads an older version's. */
export type Tables = Record<string, Row[]>;

/** A copy of a stored value, with `change` applied to each part, innermost first. */
export function mapDeep<T>(value: T, change: (part: unknown) => unknown): T {
  if (Array.isArray(value)) return change(value.map((item) => mapDeep(item, change))) as T;
  if (!isPlainObject(value)) return change(value) as T;
  return change(
    Object.fromEntries(Object.entries(value).map(([key, part]) => [key, mapDeep(part, change)])),
  ) as T;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

export function byId<T extends Row>(rows: T[]): Map<string, T> {
  return new Map(rows.map((row) => [row.id, row]));
}

/** The rows whose id `others` lacks. */
export function onlyIn<T extends Row>(rows: T[], others: Row[]): T[] {
  const ids = new Set(others.map(({ id }) => id));
  return rows.filter(({ id }) => !ids.has(id));
}
