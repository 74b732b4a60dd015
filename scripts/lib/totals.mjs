/** @typedef {{ passed: number, failed: number, skipped: number }} Totals */

/**
 * @param {{ numPassedTests: number, numFailedTests: number, numPendingTests: number, numTodoTests: number }} report
 * @returns {Totals}
 */
export function vitestTotals({ numPassedTests, numFailedTests, numPendingTests, numTodoTests }) {
  return { passed: numPassedTests, failed: numFailedTests, skipped: numPendingTests + numTodoTests };
}

/**
 * Vitest's own report only counts them.
 * @param {{ testResults: { assertionResults: { status: string, fullName: string }[] }[] }} report
 * @returns {string[]}
 */
export function vitestSkipped({ testResults }) {
  const tests = testResults.flatMap(({ assertionResults }) => assertionResults);
  return tests.filter(({ status }) => status === 'skipped').map(({ fullName }) => fullName);
}

/**
 * @param {{ stats: { expected: number, unexpected: number, flaky: number, skipped: number } }} report
 * @returns {Totals}
 */
export function playwrightTotals({ stats }) {
  return { passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped };
}

/**
 * A step that failed with no failing test, such as lint or a file that did not load, counts as one
 * failure, so that "0 failed" always means success.
 * @param {{ ok: boolean, totals?: Totals }[]} steps @returns {string}
 */
export function summaryLine(steps) {
  const sum = { passed: 0, failed: 0, skipped: 0 };
  for (const { ok, totals } of steps) {
    sum.passed += totals?.passed ?? 0;
    sum.failed += totals?.failed || (ok ? 0 : 1);
    sum.skipped += totals?.skipped ?? 0;
  }
  return `${sum.passed} passed, ${sum.failed} failed, ${sum.skipped} skipped`;
}
