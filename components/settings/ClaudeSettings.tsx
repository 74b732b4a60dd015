import { KeyRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Card, IconTile } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { chooseSettings } from '@/lib/settings/choose';
import { forgetKey } from '@/lib/settings/connection';
import { ConnectForm } from './ConnectForm';
import { ModelSelect } from './ModelSelect';

export function ClaudeSettings(): ReactNode {
  const { db, settings, connection } = usePanel();
  const [changing, setChanging] = useState(false);
  return (
    <Card
      title="Claude"
      action={
        changing && (
          <Button tone="quiet" small onClick={() => setChanging(false)}>
            Cancel
          </Button>
        )
      }
    >
      {connection.apiKey && !changing ? (
        <>
          <div className="flex gap-3">
            <IconTile icon={KeyRound} />
            <p className="text-[13px] leading-snug">
              <span className="block font-medium">Connected to {new URL(connection.address).host}</span>
              <span className="text-muted">
                Key ••••{connection.apiKey.slice(-4)}, kept{' '}
                {connection.remember ? 'on this computer' : 'until the browser closes'}
              </span>
            </p>
          </div>
          <div className="flex gap-2">
            <Button small onClick={() => setChanging(true)}>
              Change key
            </Button>
            <Button small tone="danger" onClick={() => attempt(forgetKey())}>
              Forget key
            </Button>
          </div>
        </>
      ) : (
        <ConnectForm onConnected={() => setChanging(false)} />
      )}
      <ModelSelect
        label="Model"
        value={settings.chatModel}
        onChange={(chatModel) => attempt(chooseSettings(db, { chatModel }))}
      />
    </Card>
  );
}
