import { summaryOf } from '../../reviews/progress';
import { figureFacts, reportAsMarkdown } from '../../reviews/report';
import type { Database } from '../../store/database';
import { refTo } from '../../store/records/common';
import type { ContextItem } from '../../store/records/message';
import type { Mask } from '../masking';
import { tagged } from '../prompts/markup';
import { FOLLOW_UP_NOTE } from '../prompts/reviews';

const MOST_REPORTS_TOLD = 2;

/** The reports of the reviews that a chat started, or was opened to ask about. */
export async function reviewItems(db: Database, chatId: string, mask: Mask): Promise<ContextItem[]> {
  const reviews = await db.reviews.where('chatIds').equals(chatId).sortBy('createdAt');
  const items: ContextItem[] = [];
  for (const review of reviews.filter(summaryOf).slice(-MOST_REPORTS_TOLD)) {
    const ref = refTo('reviews', review.id);
    const report = tagged('document', mask(await reportAsMarkdown(db, review)), { title: 'Review' });
    items.push({
      key: ref,
      ref,
      text: `${FOLLOW_UP_NOTE}\n${report}`,
      facts: figureFacts(review),
    });
  }
  return items;
}
