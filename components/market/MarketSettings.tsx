import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Select, Switch, TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { Card } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import {
  readSource,
  SOURCE_IDS,
  SOURCES,
  type SourceChoice,
  type SourceId,
  sourceAddressSchema,
  updateSource,
} from '@/lib/market/sources';
import { validated } from '@/lib/store/input-error';
import { switchSource } from './switchSource';

interface Listed extends SourceChoice {
  id: SourceId;
}

function SourceSwitch({ id, ...choice }: Listed): ReactNode {
  const { db } = usePanel();
  const { name, gives, learns, address } = SOURCES[id];
  const mirror = choice.address !== address ? `, through ${new URL(choice.address).host}` : '';
  return (
    <Switch
      label={gives}
      hint={`From ${name}${mirror}. ${learns}`}
      checked={choice.on}
      onChange={(on) => attempt(switchSource(db, id, choice.address, on))}
    />
  );
}

function MirrorForm({ sources, onClose }: { sources: Listed[]; onClose: () => void }): ReactNode {
  const { db } = usePanel();
  const [id, setId] = useState<SourceId>('frankfurter');
  const [typed, setTyped] = useState<Partial<Record<SourceId, string>>>({});
  const saved = sources.find((source) => source.id === id)?.address;
  const own = SOURCES[id].address;
  const text = typed[id] ?? (saved === own ? '' : (saved ?? ''));
  const save = async (): Promise<void> => {
    const address = text.trim() ? validated(sourceAddressSchema, text) : null;
    if ((address ?? own) !== saved) await updateSource(db, id, { address, on: false });
  };
  return (
    <FormDialog title="Use a mirror" onSubmit={save} onClose={onClose}>
      <Select
        label="Source"
        value={id}
        options={SOURCE_IDS.map((one) => [one, SOURCES[one].name])}
        onChange={setId}
      />
      <TextField
        label="Address"
        hint="Your own copy of the source, or a proxy to it. Leave it empty for the source itself. After a change, switch the source on again."
        placeholder={own}
        value={text}
        onChange={(address) => setTyped({ ...typed, [id]: address })}
      />
    </FormDialog>
  );
}

export function MarketSettings(): ReactNode {
  const [mirroring, setMirroring] = useState(false);
  const sources = useQuery((db) =>
    Promise.all(SOURCE_IDS.map(async (id) => ({ id, ...(await readSource(db, id)) }))),
  );
  if (!sources) return null;
  return (
    <Card title="Market data">
      <p className="text-muted text-xs">
        Free sources for signals, net worth and investments. Each sees your IP address, and none is asked
        until you switch it on.
      </p>
      {sources.map((source) => (
        <SourceSwitch key={source.id} {...source} />
      ))}
      <Button small onClick={() => setMirroring(true)}>
        Use a mirror
      </Button>
      {mirroring && <MirrorForm sources={sources} onClose={() => setMirroring(false)} />}
    </Card>
  );
}
