import type { ReactNode } from 'react';
import { TONES, type Tone } from './tones';

export function Pill({ tone = 'plain', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <span
      className={`inline-block shrink-0 whitespace-nowrap rounded-full px-2 py-0.5 font-medium text-[11px] ${TONES[tone]}`}
    >
      {children}
    </span>
  );
}
