/** By document id, while this panel is open, so that importing an unlocked file does not ask again. Never stored. */
export const passwords = new Map<string, string>();
