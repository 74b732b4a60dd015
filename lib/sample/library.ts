import type { Extraction } from '../documents/extraction';
import { type CalendarDate, formatMonth, monthOf, monthRange, shiftMonth } from '../finance/dates';
import { toDecimal } from '../finance/money';
import { hashOf, saveDocument } from '../library/documents';
import { addMemory, type MemoryInput } from '../memory/memories';
import type { Database } from '../store/database';
import { BY_USER } from '../store/records/activity';
import type { Payment } from './payments';

const MEMORIES: Array<[MemoryInput['type'], MemoryInput['category'], string]> = [
  ['fact', 'income', 'Salary is $118,000 a year at Example Works, paid twice a month'],
  ['fact', 'family', 'Married, with one child in daycare'],
  ['fact', 'tax', 'Files jointly and takes the standard deduction'],
  ['fact', 'assets', 'Puts $950 a month into the 401(k), employer match included'],
  ['fact', 'insurance', 'Has $250,000 of term life cover through work'],
  ['fact', 'preferences', 'Prefers low-cost index funds'],
  ['decision', 'debts', 'Decided to pay off the car loan before the student loan'],
];

const POLICY = `Sample term life summary

This is an invented document for the sample household.

Cover: $250,000, through the employer's group plan
Ends: when the employment ends
Beneficiary: none on file`;

async function addDocument(
  db: Database,
  name: string,
  text: string,
  about: Pick<Extraction, 'type' | 'title' | 'date'>,
): Promise<void> {
  const mediaType = about.type === 'csv' ? 'text/csv' : 'text/plain';
  const content = new Blob([text], { type: mediaType });
  const extraction = { ...about, mediaType, sections: [{ label: 'Text', text }], visual: false, notes: [] };
  const reading = { state: 'ready' as const, extraction, hash: await hashOf(content) };
  const id = crypto.randomUUID();
  await saveDocument(db, BY_USER, {
    id,
    documentId: id,
    createdAt: Date.now(),
    name,
    url: null,
    content,
    reading,
  });
}

export async function addLibrary(db: Database, payments: Payment[], today: CalendarDate): Promise<void> {
  for (const [type, category, content] of MEMORIES) await addMemory(db, BY_USER, { type, category, content });
  await addDocument(db, 'sample-life-cover.txt', POLICY, {
    type: 'text',
    title: 'Sample term life summary',
    date: `${shiftMonth(monthOf(today), -7)}-12`,
  });
  for (const month of [-2, -1].map((back) => shiftMonth(monthOf(today), back))) {
    const rows = payments
      .filter(({ account, date }) => account === 'card' && monthOf(date) === month)
      .map(({ date, description, amount }) => `${date},"${description}",${toDecimal(amount, 'USD')}`);
    const date = monthRange(month).to;
    const title = `Sample card statement, ${formatMonth(month)}`;
    await addDocument(db, `sample-card-${month}.csv`, ['Date,Description,Amount', ...rows].join('\n'), {
      type: 'csv',
      title,
      date,
    });
  }
}
