import * as z from 'zod';
import type { Tasks } from './tasks';

const answerSchema = z.union([
  z.strictObject({ error: z.string() }),
  z.strictObject({ step: z.string() }),
  z.strictObject({ output: z.unknown() }),
]);

const SPARE_MS = 60_000;
const startWorker = (): Worker => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

/** A reading leads to a preview, and that to its import. The spare has loaded, and has seen no file. */
let spare: { worker: Worker; timer: ReturnType<typeof setTimeout> } | undefined;

function takeSpare(): Worker | undefined {
  const { worker, timer } = spare ?? {};
  clearTimeout(timer);
  spare = undefined;
  return worker;
}

/** Starts the next task's Worker ahead of time. */
export function prepareWorker(): void {
  if (spare) return;
  const worker = startWorker();
  const drop = (): void => {
    if (spare?.worker === worker) takeSpare()?.terminate();
  };
  // A Worker that fails to load says so only once, so the task must start its own to hear of it.
  worker.addEventListener('error', drop);
  spare = { worker, timer: setTimeout(drop, SPARE_MS) };
}

/** Runs a task in a Worker of its own, which `cancelled` ends at once. */
export function parseInWorker<T extends keyof Tasks>(
  task: T,
  input: Parameters<Tasks[T]>[0],
  cancelled?: AbortSignal,
  onStep?: (step: string) => void,
): Promise<Awaited<ReturnType<Tasks[T]>>> {
  const worker = takeSpare() ?? startWorker();
  if (task === 'readFile' || task === 'previewImport') prepareWorker();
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
