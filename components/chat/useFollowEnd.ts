import { type RefObject, useCallback, useEffect, useLayoutEffect, useRef, useState } from 'react';

const NEAR_END_PX = 40;

interface FollowEnd {
  scroller: RefObject<HTMLDivElement | null>;
  content: RefObject<HTMLDivElement | null>;
  atEnd: boolean;
  toEnd: () => void;
}

/** Keeps the end in view as a reply grows, until the user scrolls up or is led to an earlier message. */
export function useFollowEnd(lastId: string | undefined, foundId: string | null | undefined): FollowEnd {
  const scroller = useRef<HTMLDivElement>(null);
  const content = useRef<HTMLDivElement>(null);
  const following = useRef(true);
  const [atEnd, setAtEnd] = useState(true);
  const toEnd = useCallback(() => {
    following.current = true;
    scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }, []);

  useLayoutEffect(() => {
    if (foundId) following.current = false;
    else if (lastId) toEnd();
  }, [lastId, foundId, toEnd]);

  useEffect(() => {
    const [box, inner] = [scroller.current, content.current];
    if (!box || !inner) return;
    let lastTop = box.scrollTop;
    const isNear = (): boolean => box.scrollHeight - box.scrollTop - box.clientHeight < NEAR_END_PX;
    const onScroll = (): void => {
      // Growth alone also moves the end away, and only a move upwards is the user's.
      following.current = isNear() || (following.current && box.scrollTop >= lastTop);
      lastTop = box.scrollTop;
      setAtEnd(following.current);
    };
    const observer = new ResizeObserver(() => (following.current ? toEnd() : setAtEnd(isNear())));
    observer.observe(inner);
    observer.observe(box);
    box.addEventListener('scroll', onScroll);
    return () => {
      observer.disconnect();
      box.removeEventListener('scroll', onScroll);
    };
  }, [toEnd]);

  return { scroller, content, atEnd, toEnd };
}
