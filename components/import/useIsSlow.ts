import { useEffect, useState } from 'react';

const NOTICED_MS = 200;

/** Whether work has gone on long enough to need a sign of it. Most files are done sooner, and a sign would only flash. */
export function useIsSlow(isWorking: boolean): boolean {
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    if (!isWorking) return;
    const timer = setTimeout(() => setSlow(true), NOTICED_MS);
    return () => {
      clearTimeout(timer);
      setSlow(false);
    };
  }, [isWorking]);
  return isWorking && isSlow;
}
