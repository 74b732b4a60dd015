import { type ReactNode, useState } from 'react';
import { browser } from 'wxt/browser';
import { usePanel } from '@/components/app/context';
import { ProblemNotice } from '@/components/chat/ProblemNotice';
import { Button } from '@/components/ui/Button';
import { ExternalLink } from '@/components/ui/ExternalLink';
import { Switch, TextField } from '@/components/ui/Field';
import { Notice } from '@/components/ui/Notice';
import { useSubmit } from '@/components/ui/useSubmit';
import { sendCommand } from '@/lib/platform/commands';
import { ANTHROPIC_ADDRESS, type Connection, connectionSchema, isLoopback } from '@/lib/settings/connection';
import { InputError, validated } from '@/lib/store/input-error';
import type { Problem } from '@/lib/store/records/problem';

async function allowGateway(address: string): Promise<void> {
  const url = new URL(address);
  if (url.origin === ANTHROPIC_ADDRESS || isLoopback(url)) return;
  if (!(await browser.permissions.request({ origins: [`https://${url.hostname}/*`] }))) {
    throw new InputError(
      `NeoCash needs your permission to reach ${url.hostname}. Press Connect and allow it.`,
    );
  }
}

export function ConnectForm({ onConnected }: { onConnected: () => unknown }): ReactNode {
  const saved = usePanel().connection;
  const [edits, setEdits] = useState<Partial<Connection>>({});
  const [problem, setProblem] = useState<Problem | null>(null);
  // The saved key is never put back in a field.
  const form: Connection = { ...saved, apiKey: '', ...edits };
  const edit = (patch: Partial<Connection>): void => setEdits({ ...edits, ...patch });

  const { submit, busy, error } = useSubmit(async () => {
    setProblem(null);
    const connection = validated(connectionSchema, {
      ...form,
      address: form.address.trim() || ANTHROPIC_ADDRESS,
    });
    await allowGateway(connection.address);
    const refusal = await sendCommand('connect', connection);
    setProblem(refusal);
    if (!refusal) await onConnected();
  });

  return (
    <form onSubmit={submit} className="space-y-3" noValidate>
      <TextField
        label="API key"
        type="password"
        placeholder="sk-ant-…"
        value={form.apiKey}
        onChange={(apiKey) => edit({ apiKey })}
        hint={<ExternalLink href="https://platform.claude.com/settings/keys">Make a key</ExternalLink>}
      />
      <Switch
        label="Remember on this computer"
        hint={
          form.remember
            ? 'Turn off to keep it only until the browser closes.'
            : 'It is forgotten when the browser closes.'
        }
        checked={form.remember}
        onChange={(remember) => edit({ remember })}
      />
      <details>
        <summary className="w-fit rounded font-medium text-[13px] text-muted">Advanced</summary>
        <div className="space-y-3 pt-2">
          <TextField
            label="API address"
            hint="For a gateway. Your key and chats go to this address."
            value={form.address}
            onChange={(address) => edit({ address })}
          />
          <TextField
            label="Workspace ID"
            hint="Only for a key that spans several workspaces."
            value={form.workspaceId}
            onChange={(workspaceId) => edit({ workspaceId })}
          />
        </div>
      </details>
      {error && <Notice tone="danger">{error}</Notice>}
      {problem && <ProblemNotice problem={problem} />}
      <Button tone="primary" type="submit" busy={busy} className="w-full">
        Connect
      </Button>
    </form>
  );
}
