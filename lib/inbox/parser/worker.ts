import '../../platform/zod-without-eval';
import { messageOf } from '../../store/input-error';
import { TASKS, type Tasks } from './tasks';

self.addEventListener('message', async ({ data }: MessageEvent<{ task: keyof Tasks; input: never }>) => {
  try {
    const onStep = (step: string): void => self.postMessage({ step });
    self.postMessage({ output: await TASKS[data.task](data.input, onStep) });
  } catch (error) {
    self.postMessage({ error: messageOf(error) });
  }
});
