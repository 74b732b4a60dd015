/** Lower case with no accents, so that one spelling of a word matches them all. */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[ıłøđßæ]/g, (letter) => PLAIN[letter] ?? letter);
}
const PLAIN: Record<string, string> = { ı: 'i', ł: 'l', ø: 'o', đ: 'd', ß: 'ss', æ: 'ae' };

const LANGUAGES = 'en de de-AT fr es it pt nl sv da nb fi pl cs sk hu ro tr ru uk el id ms ca'.split(' ');

let months: Map<string, number> | undefined;

/** Every language's names, and each beginning of a name that only one month has. */
function listMonths(): Map<string, number> {
  const names = new Map([
    ['mrz', 3],
    ['mrt', 3],
    ['maerz', 3],
    ['setiembre', 9],
  ]);
  for (const language of LANGUAGES) {
    for (const options of [
      { month: 'long' },
      { month: 'long', day: 'numeric' },
      { month: 'short' },
    ] as const) {
      const format = new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' });
      for (let month = 1; month <= 12; month++) {
        const part = format.formatToParts(Date.UTC(2001, month - 1, 15)).find(({ type }) => type === 'month');
        const name = fold(part?.value ?? '').replace(/^de |^d’|\./g, '');
        if (name.length >= 3 && !names.has(name)) names.set(name, month);
      }
    }
  }
  const beginnings = new Map<string, number>();
  for (const [name, month] of names) {
    for (const start of [name.slice(0, 3), name.slice(0, 4)]) {
      beginnings.set(start, (beginnings.get(start) ?? month) === month ? month : 0);
    }
  }
  return new Map([...beginnings, ...names]);
}

/** 1 to 12, for a folded word that names a month in a common language. */
export function monthNamed(word: string): number | null {
  months ??= listMonths();
  return months.get(word) || null;
}
