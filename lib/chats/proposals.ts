import type { Database } from '../store/database';

export async function declineProposals(db: Database, ids: string[]): Promise<void> {
  await db.proposals
    .where('id')
    .anyOf(ids)
    .and(({ state }) => state === 'pending')
    .modify({ state: 'declined' });
}
