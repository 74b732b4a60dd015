import { type ComponentType, lazy, type ReactNode } from 'react';
import { Sections } from '@/components/app/Sections';
import { ActivityLog } from './ActivityLog';
import { Documents } from './Documents';
import { Memories } from './Memories';
import { Requests } from './Requests';

const SECTIONS: Array<[id: string, name: string, ComponentType]> = [
  ['memories', 'Memories', Memories],
  ['documents', 'Documents', Documents],
  ['reviews', 'Reviews', lazy(() => import('@/components/reviews/Reviews'))],
  ['activity', 'Activity', ActivityLog],
  ['requests', 'Requests', Requests],
];

export default function LibraryScreen(): ReactNode {
  return <Sections label="Library sections" sections={SECTIONS} />;
}
