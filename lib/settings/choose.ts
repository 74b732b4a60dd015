import { formatMoney } from '../finance/money';
import { onOrOff } from '../finance/wording';
import type { Database } from '../store/database';
import { validated } from '../store/input-error';
import { type Activity, BY_USER } from '../store/records/activity';
import { write } from '../store/write';
import { readSettings, type Settings, settingsSchema } from './settings';

const nameOf = (type: 'region' | 'currency', code: string): string =>
  new Intl.DisplayNames(undefined, { type }).of(code) ?? code;

const WORDS = {
  masking: ({ masking }) => `Mask identifiers: ${onOrOff(masking)}`,
  memoryExtraction: ({ memoryExtraction }) => `Learn from chats: ${onOrOff(memoryExtraction)}`,
  notificationAmounts: ({ notificationAmounts }) =>
    `Details in notifications: ${onOrOff(notificationAmounts)}`,
  chatModel: ({ chatModel }) => `Model: ${chatModel ?? 'automatic'}`,
  monthlyLimitCents: ({ monthlyLimitCents }) => `Monthly limit: ${formatMoney(monthlyLimitCents, 'USD')}`,
  country: ({ country }) => `Country: ${nameOf('region', country)}`,
  currency: ({ currency }) => `Currency: ${nameOf('currency', currency)}`,
} satisfies Record<string, (settings: Settings) => string>;

export type Choices = Partial<Pick<Settings, keyof typeof WORDS>>;

/** What the user sets in Settings. Unlike `updateSettings`, it shows in the activity log, with Undo. */
export function chooseSettings(db: Database, choices: Choices): Promise<Activity | null> {
  return write(db, BY_USER, 'Changed a setting', async (change) => {
    const before = await readSettings(db);
    const after = validated(settingsSchema, { ...before, ...choices });
    const changed = (Object.keys(WORDS) as Array<keyof Choices>).filter(
      (name) => before[name] !== after[name],
    );
    change.subject = changed.map((name) => WORDS[name](after)).join(', ');
    // With its defaults, so that Undo has a value to go back to.
    await db.settings.put({ id: 'settings', value: before });
    await change.updateSetting('settings', after);
  });
}
