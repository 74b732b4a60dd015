import { addDays, localDate } from '@/lib/finance/dates';

export const daysAgo = (days: number) => addDays(localDate(), -days);
