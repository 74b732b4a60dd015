import { useEffect, useState } from 'react';

/** Counts down, and stays at zero. */
export function useSecondsUntil(time: number | undefined): number {
  const [, setTicks] = useState(0);
  const seconds = Math.max(0, Math.ceil(((time ?? 0) - Date.now()) / 1000));
  const counting = seconds > 0;
  useEffect(() => {
    if (!counting) return;
    const timer = setInterval(() => setTicks((ticks) => ticks + 1), 500);
    return () => clearInterval(timer);
  }, [counting]);
  return seconds;
}
