import { browser } from 'wxt/browser';
import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { createPageReader } from '@/lib/capture/reader/api';

export default defineUnlistedScript(() => {
  // An element with this id would show up under the same name, but not as an own property.
  if (Object.hasOwn(globalThis, 'neocashReader')) return;
  globalThis.neocashReader = createPageReader((element) =>
    browser.dom.openOrClosedShadowRoot(element as HTMLElement),
  );
});
