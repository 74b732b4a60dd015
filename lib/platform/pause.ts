/** With no time given, it only lets the tasks that are waiting go first. */
export function pause(ms = 0): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}
