import { MAX_PAGE_CHARACTERS } from '../limits';
import type { FrameReading } from '../reading';
import { boxOf, type Walk } from './boxes';
import { compose } from './compose';

export type Scope = 'page' | 'selection';

function selectedRange(): Range | null {
  const selection = getSelection();
  return selection && !selection.isCollapsed ? selection.getRangeAt(0) : null;
}

/** Null in a frame that is out of sight, that its parent reads, or that holds no selection. */
export function readPage(scope: Scope, shadowRootOf: Walk['shadowRootOf']): FrameReading | null {
  const range = scope === 'selection' ? selectedRange() : null;
  const isSkippedFrame = window !== top && (frameElement !== null || innerWidth < 30 || innerHeight < 30);
  if (scope === 'selection' ? !range : isSkippedFrame) return null;
  const walk: Walk = {
    shadowRootOf,
    closedFrames: new Set(),
    embeddedFiles: new Set(),
    asksForPassword: false,
    characters: 0,
  };
  return {
    ...compose(boxOf(document.body ?? document.documentElement, walk, range)),
    origin: location.origin,
    title: document.title,
    isFile: scope === 'page' && window === top && /^image\/|pdf$/.test(document.contentType),
    embeddedFiles: [...walk.embeddedFiles],
    closedFrames: [...walk.closedFrames],
    truncated: walk.characters >= MAX_PAGE_CHARACTERS,
    asksForPassword: walk.asksForPassword,
  };
}
