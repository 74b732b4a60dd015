import type { ComponentType, ReactNode } from 'react';
import { Sections } from '@/components/app/Sections';
import { ActivityLog } from './ActivityLog';
import { Documents } from './Documents';
import { Memories } from './Memories';

const SECTIONS: Array<[id: string, name: string, ComponentType]> = [
  ['memories', 'Memories', Memories],
  ['documents', 'Documents', Documents],
  ['activity', 'Activity', ActivityLog],
];

export default function LibraryScreen(): ReactNode {
  return <Sections label="Library sections" sections={SECTIONS} />;
}
