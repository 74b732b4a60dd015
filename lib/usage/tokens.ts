/** On the high side for prose, since figures and tables take more. A chat corrects it by reported usage. */
const CHARACTERS_PER_TOKEN = 3;

export function estimateTokens(text: string): number {
  return Math.ceil(text.length / CHARACTERS_PER_TOKEN);
}
