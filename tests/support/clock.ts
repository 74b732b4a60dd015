import { onTestFinished, vi } from 'vitest';

/** Stops the clock alone, at noon of a day, until the test ends. */
export function setToday(date: string) {
  if (!vi.isFakeTimers()) {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
  }
  vi.setSystemTime(new Date(`${date}T12:00`));
}

/** After `setToday`. */
export const passMinutes = (minutes: number) => void vi.setSystemTime(Date.now() + minutes * 60_000);

/** The time limit of this length runs out only when the returned function is called. */
export function holdTimeLimit(ms: number) {
  const limit = new AbortController();
  const real = AbortSignal.timeout.bind(AbortSignal);
  const spy = vi
    .spyOn(AbortSignal, 'timeout')
    .mockImplementation((asked) => (asked === ms ? limit.signal : real(asked)));
  onTestFinished(() => spy.mockRestore());
  return () => limit.abort();
}
