import '../../platform/zod-without-eval';
import { warmUp } from '../../ledger/import/warm-up';
import { messageOf } from '../../store/input-error';
import { databaseNamed } from './ledger-tasks';
import { TASKS, type Tasks } from './tasks';

type Order = { task: keyof Tasks; input: never } | { warmUpOn: string };

let hasHadTask = false;

self.addEventListener('message', async ({ data }: MessageEvent<Order>) => {
  if ('warmUpOn' in data) return warmUp(databaseNamed(data.warmUpOn), () => hasHadTask);
  hasHadTask = true;
  try {
    const onStep = (step: string): void => self.postMessage({ step });
    self.postMessage({ output: await TASKS[data.task](data.input, onStep) });
  } catch (error) {
    self.postMessage({ error: messageOf(error) });
  }
});
