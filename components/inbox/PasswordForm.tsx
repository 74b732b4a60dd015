import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/Button';
import { TextField } from '@/components/ui/Field';
import { useSubmit } from '@/components/ui/useSubmit';

export function PasswordForm({
  onUnlock,
  className = '',
}: {
  onUnlock: (password: string) => Promise<unknown>;
  className?: string;
}): ReactNode {
  const [password, setPassword] = useState('');
  const { submit, busy, error } = useSubmit(() => onUnlock(password));
  return (
    <form onSubmit={submit} className={`flex items-start gap-2 ${className}`}>
      <TextField
        label="Password"
        hideLabel
        type="password"
        placeholder="Password"
        className="flex-1"
        hint={error}
        value={password}
        onChange={setPassword}
      />
      <Button type="submit" busy={busy}>
        Unlock
      </Button>
    </form>
  );
}
