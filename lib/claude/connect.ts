import { connectionSchema, saveConnection } from '../settings/connection';
import type { Database } from '../store/database';
import { validated } from '../store/input-error';
import type { Problem, ProblemKind } from '../store/records/problem';
import { refreshCatalog, withModel } from './catalog';
import { bookUsage, claudeFor } from './client';
import { ClaudeError, problemOf } from './errors';
import { settingsFor } from './thinking';

const CHECK_TIMEOUT_MS = 20_000;
/** The API gives these only to a key that it has accepted. */
const KEY_IS_GOOD: ProblemKind[] = ['rate-limit', 'ramp-limit'];

/** Checks a key and keeps it. Listing models is no check: it passes for accounts that bar browser calls. */
export async function connect(db: Database, input: unknown): Promise<Problem | null> {
  const connection = validated(connectionSchema, input);
  const claude = claudeFor(db, connection);
  await refreshCatalog(claude);
  try {
    await withModel(claude, 'small', [], async (model) => {
      const answer = await claude
        .sdkFor({ purpose: 'key-check' })
        .messages.create(
          { ...settingsFor(model, 'least'), max_tokens: 1, messages: [{ role: 'user', content: 'Hi' }] },
          { timeout: CHECK_TIMEOUT_MS },
        );
      // A gateway may stream even this answer. A web page that says 200 to anything is no gateway.
      if (!answer?.content && !String(answer).includes('message_start'))
        throw new ClaudeError({ kind: 'model-gone' });
      await bookUsage(db, { purpose: 'key-check' }, model.id, answer.usage);
    });
  } catch (error) {
    const problem = problemOf(error);
    if (!KEY_IS_GOOD.includes(problem.kind)) return problem;
  }
  await saveConnection(connection);
  return null;
}
