import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { SignalList } from './SignalList';
import { SignalPage } from './SignalPage';

export default function SignalsScreen(): ReactNode {
  const { location, target } = usePanel();
  const id = target?.id ?? location.section;
  return id ? <SignalPage key={id} id={id} /> : <SignalList />;
}
