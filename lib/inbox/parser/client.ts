import * as z from 'zod';
import type { Tasks } from './tasks';

const answerSchema = z.union([
  z.strictObject({ error: z.string() }),
  z.strictObject({ step: z.string() }),
  z.strictObject({ output: z.unknown() }),
]);

const SPARE_MS = 60_000;
const startWorker = (): Worker => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

/** It has loaded, and has seen no file. */
let spare: { worker: Worker; timer: ReturnType<typeof setTimeout> } | undefined;

function takeSpare(): Worker | undefined {
  const { worker, timer } = spare ?? {};
  clearTimeout(timer);
  spare = undefined;
  return worker;
}

/** Starts the next task's Worker ahead of time. */
function prepareWorker(): Worker {
  if (spare) return spare.worker;
  const worker = startWorker();
  const drop = (): void => {
    if (spare?.worker === worker) takeSpare()?.terminate();
  };
  // A Worker that fails to load says so only once, so the task must start its own to hear of it.
  worker.addEventListener('error', drop);
  spare = { worker, timer: setTimeout(drop, SPARE_MS) };
  return worker;
}

/** Gets a Worker up to speed for an import that is likely to come. */
export function expectImport(database: string): void {
  prepareWorker().postMessage({ warmUpOn: database });
}

type Input<T extends keyof Tasks> = Parameters<Tasks[T]>[0];
type Output<T extends keyof Tasks> = Awaited<ReturnType<Tasks[T]>>;

/** A Worker for one task after another, so that a commit finds what its preview worked out. */
export class Parser {
  private worker: Worker | undefined;

  /** `cancelled` ends the Worker at once, as does a crash. The next task then starts another. */
  run<T extends keyof Tasks>(
    task: T,
    input: Input<T>,
    cancelled?: AbortSignal,
    onStep?: (step: string) => void,
  ): Promise<Output<T>> {
    const settled = new AbortController();
    const listening = { signal: settled.signal };
    return new Promise<Output<T>>((resolve, reject) => {
      cancelled?.throwIfAborted();
      this.worker ??= takeSpare() ?? startWorker();
      const stop = (reason: unknown): void => {
        this.end();
        reject(reason);
      };
      const hear = ({ data }: MessageEvent): void => {
        // pdf.js posts a greeting of its own when it loads inside a Worker.
        const answer = answerSchema.safeParse(data).data;
        if (answer && 'error' in answer) reject(new Error(answer.error));
        else if (answer && 'step' in answer) onStep?.(answer.step);
        else if (answer) resolve(answer.output as Output<T>);
      };
      const crash = ({ message }: ErrorEvent): void => stop(new Error(message || 'The file reader stopped.'));
      cancelled?.addEventListener('abort', () => stop(cancelled.reason), listening);
      this.worker.addEventListener('error', crash, listening);
      this.worker.addEventListener('message', hear, listening);
      this.worker.postMessage({ task, input });
    }).finally(() => settled.abort());
  }

  end(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}

/** Runs a task in a Worker of its own, which `cancelled` ends at once. */
export function parseInWorker<T extends keyof Tasks>(
  task: T,
  input: Input<T>,
  cancelled?: AbortSignal,
): Promise<Output<T>> {
  const parser = new Parser();
  const output = parser.run(task, input, cancelled);
  // A file that has been read is looked at for a statement next.
  if (task === 'readFile') prepareWorker();
  return output.finally(() => parser.end());
}
