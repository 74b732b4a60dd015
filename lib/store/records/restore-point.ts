/** The household just before a restore. It is one large row, so list these by their keys. */
export interface RestorePoint {
  /** That of the restore's activity entry. */
  id: string;
  createdAt: number;
  databaseVersion: number;
  tables: Record<string, Array<{ id: string }>>;
}
