import type { JobHandlers } from '../platform/jobs';
import type { Database } from '../store/database';
import { runAfterTurnJob } from './after-turn';
import { runScanJob } from './goals/scan-job';
import { runSetupJob } from './goals/setup-job';
import { runReviewJob } from './reviews/review-job';
import { runReplyJob } from './turn/reply-job';

export function assistantJobs(db: Database): JobHandlers {
  return {
    reply: (job, cancelled) => runReplyJob(db, job, cancelled),
    'after-turn': (job, cancelled) => runAfterTurnJob(db, job, cancelled),
    'goal-setup': (job, cancelled) => runSetupJob(db, job, cancelled),
    'goal-scan': (job, cancelled) => runScanJob(db, job, cancelled),
    review: (job, cancelled) => runReviewJob(db, job, cancelled),
  };
}
