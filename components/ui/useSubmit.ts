import { type SyntheticEvent, useState } from 'react';
import { messageOf } from '@/lib/store/input-error';

interface Submission {
  submit: (event: SyntheticEvent) => void;
  busy: boolean;
  error: string | null;
}

/** For a form that shows its own error, beside what was typed. */
export function useSubmit(action: () => Promise<unknown>): Submission {
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<string | null>(null);
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    // React bubbles a nested dialog's submit to the form that opened it.
    event.stopPropagation();
    setBusy(true);
    setError(null);
    Promise.resolve()
      .then(action)
      .finally(() => setBusy(false))
      .catch((failure: unknown) => setError(messageOf(failure)));
  };
  return { submit, busy, error };
}
