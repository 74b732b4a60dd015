import type { JobHandlers } from '../platform/jobs';
import type { Database } from '../store/database';
import { runAfterTurnJob } from './after-turn';
import { runReplyJob } from './turn/reply-job';

export function assistantJobs(db: Database): JobHandlers {
  return {
    reply: (job, cancelled) => runReplyJob(db, job, cancelled),
    'after-turn': (job, cancelled) => runAfterTurnJob(db, job, cancelled),
  };
}
