import type { CommandHandlers } from '../../platform/commands';
import type { Database } from '../../store/database';
import { acceptDiffs, checkDiffs } from './accept';

export function reviewCommands(db: Database): Pick<CommandHandlers, 'check-diffs' | 'accept-diffs'> {
  return {
    'check-diffs': ({ reviewId }) => checkDiffs(db, reviewId).then(() => null),
    'accept-diffs': ({ reviewId, ids }) => acceptDiffs(db, reviewId, ids),
  };
}
