import '../../platform/zod-without-eval';
import { messageOf } from '../../store/input-error';
import { TASKS, type Tasks } from './tasks';

self.addEventListener('message', async ({ data }: MessageEvent<{ task: keyof Tasks; input: never }>) => {
  try {
    self.postMessage({ output: await TASKS[data.task](data.input) });
  } catch (error) {
    self.postMessage({ error: messageOf(error) });
  }
});
