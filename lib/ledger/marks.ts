/** FNV-1a. A mark tells things apart, and is no secret. */
export function markOf(text: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return value >>> 0;
}

/** Letters only, so that masking never takes an id for an account number. */
export function randomLetters(count = 10): string {
  const codes: number[] = [];
  while (codes.length < count) codes.push(97 + Math.floor(Math.random() * 26));
  return String.fromCharCode(...codes);
}

export function newRowId(date: string): string {
  return `${date.slice(0, 7)}_${randomLetters()}`;
}
