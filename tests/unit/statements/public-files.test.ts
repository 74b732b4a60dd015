import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';

const SCORER = '../shared/statements/score';

test("every public bank file is read right by the command line's reader", ({ skip }) => {
  skip(!existsSync(SCORER), `Skipped: ${SCORER} is not there.`);
  const { stdout, status } = spawnSync(SCORER, { encoding: 'utf8' });
  expect(stdout).toMatch(/^of (\d+): \1 right/);
  expect(status).toBe(0);
});
