/** Letters only, so that masking never takes an id for an account number. */
export function randomLetters(count = 10): string {
  const codes: number[] = [];
  while (codes.length < count) codes.push(97 + Math.floor(Math.random() * 26));
  return String.fromCharCode(...codes);
}

export function newRowId(date: string): string {
  return `${date.slice(0, 7)}_${randomLetters()}`;
}
