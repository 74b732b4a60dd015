const FENCE = /^\s*(`{3,}|~{3,})/;
/** An indented line or a list item may belong to what came before the blank line. */
const MAY_CONTINUE = /^(\s|$|[-*+](\s|$)|\d+([.)](\s|$)|$))/;

/** Cuts Markdown where each piece reads the same by itself, so that a growing reply reparses only its last. */
export function passagesOf(markdown: string): string[] {
  const passages: string[][] = [[]];
  let fence: string | undefined;
  let afterBlank = false;
  for (const line of markdown.split('\n')) {
    if (afterBlank && !fence && !MAY_CONTINUE.test(line)) passages.push([]);
    passages.at(-1)?.push(line);
    const mark = FENCE.exec(line)?.[1];
    if (!fence) fence = mark;
    else if (mark?.startsWith(fence) && line.trim() === mark) fence = undefined;
    afterBlank = line.trim() === '';
  }
  return passages.map((lines) => lines.join('\n'));
}
