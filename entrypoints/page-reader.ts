import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { createPageReader } from '@/lib/capture/reader/api';
import { shadowRootOf } from '@/lib/platform/browsers';

export default defineUnlistedScript(() => {
  // An element with this id would show up under the same name, but not as an own property.
  if (Object.hasOwn(globalThis, 'neocashReader')) return;
  globalThis.neocashReader = createPageReader(shadowRootOf);
});
