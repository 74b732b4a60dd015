// A cell can also begin after a semicolon, where a spreadsheet in another locale cuts the line.
const LIVE = /(^|;)(?=['" ]*[=+\-@＝＋－＠])/g;
const DEFUSED = /(^|;)'(?=['" ]*[=+\-@＝＋－＠])/g;

/** On one line, with an apostrophe before whatever a spreadsheet could run as a formula. */
export function defused(text: string): string {
  return text.replace(/\s+/g, ' ').trim().replace(LIVE, "$1'");
}

/** The text that `defused`, or a bank that does the same, was given. */
export function undefused(cell: string): string {
  return cell.replace(DEFUSED, '$1');
}
