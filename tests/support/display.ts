import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { hasDisplayTools } from '../../scripts/lib/test-browser.mjs';

/** A virtual X display, or undefined where the tools to have and drive one are missing. */
export async function startDisplay(): Promise<{ name: string; stop(): Promise<void> } | undefined> {
  if (!hasDisplayTools()) return undefined;
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = once(server, 'exit');
  const [number] = await once(server.stdout, 'data');
  return {
    name: `:${String(number).trim()}`,
    async stop() {
      server.kill();
      await exited;
    },
  };
}
