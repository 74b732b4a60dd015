import type { Problem, ProblemKind } from '../store/records/problem';

const PASSING: ProblemKind[] = ['rate-limit', 'overloaded', 'server-error', 'conflict'];
const MOST_WAITS = 2;
const FIRST_WAIT_MS = 1500;
/** A longer wait is the user's to sit out, with a countdown and Retry. */
const LONGEST_WAIT_MS = 65_000;

/** When to send a request again that met `problem`, and had met it `before` times. Null for never. */
export function retryTime(problem: Problem, before: number, alsoPassing: ProblemKind[] = []): number | null {
  const retryAt = problem.retryAt ?? Date.now() + FIRST_WAIT_MS * 2 ** before;
  const passes = [...PASSING, ...alsoPassing].includes(problem.kind);
  return passes && before < MOST_WAITS && retryAt <= Date.now() + LONGEST_WAIT_MS ? retryAt : null;
}

export function sleepUntil(time: number, cancelled: AbortSignal): Promise<void> {
  const over = AbortSignal.any([cancelled, AbortSignal.timeout(Math.max(0, time - Date.now()))]);
  return new Promise((resolve) =>
    over.aborted ? resolve() : over.addEventListener('abort', () => resolve()),
  );
}
