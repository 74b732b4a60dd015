import * as z from 'zod';
import type { Tasks } from './tasks';

const answerSchema = z.union([
  z.strictObject({ error: z.string() }),
  z.strictObject({ output: z.unknown() }),
]);

type Input<T extends keyof Tasks> = Parameters<Tasks[T]>[1];
type Output<T extends keyof Tasks> = Awaited<ReturnType<Tasks[T]>>;

/** Keeps encryption, packing and merging off the page's thread. Ending it rolls back whatever it was writing. */
export class BackupWorker {
  private worker: Worker | null = null;

  constructor(private readonly database: string) {}

  run<T extends keyof Tasks>(task: T, input: Input<T>): Promise<Output<T>> {
    this.worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const { worker, database } = this;
    const { port1, port2 } = new MessageChannel();
    return new Promise((resolve, reject) => {
      worker.onerror = (event) => reject(new Error(event.message || 'The backup stopped part-way.'));
      port1.onmessage = ({ data }) => {
        const answer = answerSchema.parse(data);
        if ('error' in answer) reject(new Error(answer.error));
        else resolve(answer.output as Output<T>);
      };
      worker.postMessage({ database, task, input }, [port2]);
    });
  }

  end(): void {
    this.worker?.terminate();
    this.worker = null;
  }
}
