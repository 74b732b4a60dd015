import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { ReviewList } from './ReviewList';
import { ReviewPage } from './ReviewPage';

export default function Reviews(): ReactNode {
  const { target } = usePanel();
  return target ? <ReviewPage key={target.id} id={target.id} /> : <ReviewList />;
}
