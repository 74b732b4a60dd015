/** By its first bytes, so that the panel can ask for a passphrase before any heavy work. */
export async function fileKindOf(file: Blob): Promise<'encrypted' | 'zip' | 'other'> {
  const start = await file.slice(0, 32).text();
  if (start.startsWith('age-encryption.org/')) return 'encrypted';
  return start.startsWith('PK') ? 'zip' : 'other';
}
