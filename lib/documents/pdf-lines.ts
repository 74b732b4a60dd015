/** Words that sit together, with their edges in points from the left of the page. */
export interface Phrase {
  text: string;
  left: number;
  right: number;
}

export interface PlacedText extends Phrase {
  /** The baseline, in points from the top. */
  y: number;
  size: number;
}

export interface PdfLine {
  y: number;
  size: number;
  /** Left to right. A gap wider than a word space starts a new phrase. */
  phrases: Phrase[];
}

// Gaps and offsets, as shares of the font size.
const SAME_LINE = 0.4;
const SAME_WORD = 0.12;
const SAME_PHRASE = 0.65;

function toPhrases(pieces: PlacedText[]): Phrase[] {
  const phrases: Phrase[] = [];
  let previous: PlacedText | undefined;
  for (const piece of pieces.sort((a, b) => a.left - b.left)) {
    // Some writers make bold by printing the same text twice.
    if (previous?.text === piece.text && piece.left - previous.left < (piece.right - piece.left) * 0.3)
      continue;
    previous = piece;
    const last = phrases.at(-1);
    const gap = last ? (piece.left - last.right) / piece.size : Infinity;
    if (last && gap < SAME_PHRASE && gap > -1) {
      last.text += (gap < SAME_WORD ? '' : ' ') + piece.text;
      last.right = Math.max(last.right, piece.right);
    } else phrases.push({ text: piece.text, left: piece.left, right: piece.right });
  }
  return phrases.map((phrase) => ({ ...phrase, text: phrase.text.replace(/[\s\p{Cc}]+/gu, ' ').trim() }));
}

export function toLines(pieces: PlacedText[]): PdfLine[] {
  const rows: { y: number; size: number; pieces: PlacedText[] }[] = [];
  for (const piece of pieces.toSorted((a, b) => a.y - b.y)) {
    const row = rows.at(-1);
    if (row && piece.y - row.y <= SAME_LINE * Math.min(row.size, piece.size)) {
      row.pieces.push(piece);
      row.size = Math.max(row.size, piece.size);
    } else rows.push({ y: piece.y, size: piece.size, pieces: [piece] });
  }
  return rows.map(({ y, size, pieces }) => ({ y, size, phrases: toPhrases(pieces) }));
}

const POINTS_PER_CHARACTER = 4.5;
const WIDEST_PAGE = 400;

/** The page as fixed-width text in which columns stay aligned: position may be all that tells debit from credit. */
export function layOut(lines: PdfLine[]): string {
  const margin = lines.reduce((least, line) => Math.min(least, line.phrases[0]?.left ?? least), Infinity);
  const column = (x: number): number =>
    Math.min(WIDEST_PAGE, Math.round((x - margin) / POINTS_PER_CHARACTER));
  return lines
    .map((line, index) => {
      let text = '';
      for (const phrase of line.phrases) {
        const isFigure = /\d[.,]\d\d\W{0,2}$/.test(phrase.text.slice(-8)) && phrase.text.length < 20;
        const start = isFigure ? column(phrase.right) - phrase.text.length : column(phrase.left);
        text = text.padEnd(Math.max(start, text ? text.length + 2 : 0)) + phrase.text;
      }
      const gap = line.y - (lines[index - 1]?.y ?? line.y);
      return gap > 2.2 * line.size ? `\n${text}` : text;
    })
    .join('\n');
}
