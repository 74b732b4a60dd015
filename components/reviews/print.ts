import { useEffect } from 'react';
import { browser } from 'wxt/browser';
import { usePanel } from '@/components/app/context';
import { PRINT } from '@/components/app/useDestination';
import { useTracer } from '@/components/figures/Traced';
import './print.css';

/** For the charts and the Markdown, which load on demand. */
const SETTLE_MS = 700;

/** A side panel is no tab, and has no print preview of its own, so the report opens in a tab to print. */
export async function printReview(id: string): Promise<void> {
  if (await browser.tabs.getCurrent()) window.print();
  else
    await browser.tabs.create({ url: `${window.location.pathname}?${new URLSearchParams({ [PRINT]: id })}` });
}

/** Inside `Traced`, so that the paper shows which figures were not computed. */
export function PrintOnArrival(): null {
  const isDue = usePanel().target?.part === PRINT;
  const isTraced = useTracer() !== null;
  useEffect(() => {
    if (!isDue || !isTraced) return;
    const timer = setTimeout(() => window.print(), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [isDue, isTraced]);
  return null;
}
