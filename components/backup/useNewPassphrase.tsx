import { type ReactNode, useState } from 'react';
import { TextField } from '@/components/ui/Field';
import { InputError } from '@/lib/store/input-error';

/** Typed twice, since one slip would lock the backup for good. `read` throws when the two differ. */
export function useNewPassphrase(): { fields: ReactNode; read: () => string } {
  const [first, setFirst] = useState('');
  const [second, setSecond] = useState('');
  const read = (): string => {
    if (first !== second) throw new InputError('The two passphrases differ.');
    return first;
  };
  const fields = (
    <>
      <TextField
        label="Passphrase"
        hint="At least 10 characters. NeoCash does not keep it, and nobody can open the backup without it."
        type="password"
        autoComplete="new-password"
        data-autofocus
        value={first}
        onChange={setFirst}
      />
      <TextField
        label="Repeat passphrase"
        type="password"
        autoComplete="new-password"
        value={second}
        onChange={setSecond}
      />
    </>
  );
  return { fields, read };
}
