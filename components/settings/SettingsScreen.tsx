import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { BackupSettings, ExportAndErase } from '@/components/backup/BackupSettings';
import { CaptureSettings } from '@/components/capture/CaptureSettings';
import { MarketSettings } from '@/components/market/MarketSettings';
import { Select, Switch } from '@/components/ui/Field';
import { Columns } from '@/components/ui/layout';
import { Card, Screen } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { type Choices, chooseSettings } from '@/lib/settings/choose';
import { COUNTRIES, currencyOfCountry } from '@/lib/settings/locale';
import { ClaudeSettings } from './ClaudeSettings';
import { CostSettings } from './CostSettings';

function named(codes: string[], type: 'region' | 'currency'): Array<[string, string]> {
  const names = new Intl.DisplayNames(undefined, { type });
  const options = [...new Set(codes)].map((code): [string, string] => [code, names.of(code) ?? code]);
  return options.sort(([, a], [, b]) => a.localeCompare(b));
}

const COUNTRY_OPTIONS = named(COUNTRIES, 'region');
const CURRENCY_OPTIONS = named(COUNTRIES.map(currencyOfCountry), 'currency');

export default function SettingsScreen(): ReactNode {
  const { db, own, settings } = usePanel();
  const change = (choices: Choices): void => attempt(chooseSettings(db, choices));
  return (
    <Screen>
      <Columns
        first={
          <>
            <ClaudeSettings />
            <CostSettings />
            <Card title="You">
              <div className="grid gap-3 sm:grid-cols-2">
                <Select
                  label="Country"
                  value={settings.country}
                  options={COUNTRY_OPTIONS}
                  onChange={(country) => change({ country, currency: currencyOfCountry(country) })}
                />
                <Select
                  label="Currency"
                  value={settings.currency}
                  options={CURRENCY_OPTIONS}
                  onChange={(currency) => change({ currency })}
                />
              </div>
            </Card>
            {db === own && <BackupSettings />}
            <Card title="Privacy">
              <Switch
                label="Mask identifiers"
                hint="Card, account and ID numbers reach Claude as ••••1234. Your own copies stay whole."
                checked={settings.masking}
                onChange={(masking) => change({ masking })}
              />
              <Switch
                label="Learn from chats"
                hint="After each reply, a small call saves the facts and decisions that you stated."
                checked={settings.memoryExtraction}
                onChange={(memoryExtraction) => change({ memoryExtraction })}
              />
              <Switch
                label="Details in notifications"
                hint="Shows amounts and payees. Anyone who sees your screen can read them."
                checked={settings.notificationAmounts}
                onChange={(notificationAmounts) => change({ notificationAmounts })}
              />
            </Card>
          </>
        }
        second={
          <>
            <CaptureSettings />
            <MarketSettings />
            {db === own && <ExportAndErase />}
          </>
        }
      />
    </Screen>
  );
}
