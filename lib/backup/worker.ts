import '../platform/zod-without-eval';
import { openExisting } from '../store/database';
import { messageOf } from '../store/input-error';
import { TASKS, type Tasks } from './tasks';

interface Order {
  database: string;
  task: keyof Tasks;
  input: never;
}

self.addEventListener('message', async ({ data, ports: [port] }: MessageEvent<Order>) => {
  const db = openExisting(data.database);
  try {
    port?.postMessage({ output: await TASKS[data.task](db, data.input) });
  } catch (error) {
    port?.postMessage({ error: messageOf(error) });
  } finally {
    db.close();
  }
});
