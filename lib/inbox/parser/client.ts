import * as z from 'zod';
import type { Tasks } from './tasks';

const answerSchema = z.union([
  z.strictObject({ error: z.string() }),
  z.strictObject({ step: z.string() }),
  z.strictObject({ output: z.unknown() }),
]);

/** Runs a task in a Worker of its own, which `cancelled` ends at once. */
export function parseInWorker<T extends keyof Tasks>(
  task: T,
  input: Parameters<Tasks[T]>[0],
  cancelled?: AbortSignal,
  onStep?: (step: string) => void,
): Promise<Awaited<ReturnType<Tasks[T]>>> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Awaited<ReturnType<Tasks[T]>>>((resolve, reject) => {
    cancelled?.throwIfAborted();
    cancelled?.addEventListener('abort', () => reject(cancelled.reason));
    worker.addEventListener('error', (event) =>
      reject(new Error(event.message || 'The file reader stopped.')),
    );
    worker.addEventListener('message', ({ data }) => {
      // pdf.js posts a greeting of its own when it loads inside a Worker.
      const answer = answerSchema.safeParse(data).data;
      if (answer && 'error' in answer) reject(new Error(answer.error));
      else if (answer && 'step' in answer) onStep?.(answer.step);
      else if (answer) resolve(answer.output as Awaited<ReturnType<Tasks[T]>>);
    });
    worker.postMessage({ task, input });
  }).finally(() => worker.terminate());
}
