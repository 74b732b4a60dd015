/** When a `retry-after` header, in seconds or as a date, says to come back. */
export function retryAtOf(headers: Headers | undefined): number | undefined {
  const header = headers?.get('retry-after');
  if (!header) return undefined;
  const at = /^[\d.]+$/.test(header) ? Date.now() + Number(header) * 1000 : Date.parse(header);
  return Number.isFinite(at) ? Math.ceil(at) : undefined;
}
