// wxt.config.ts holds Chromium's manifest. This adds the oldest versions, and makes Firefox's from it.
import type { Browser } from 'wxt/browser';
import { defineWxtModule } from 'wxt/modules';

type Manifest = Browser.runtime.Manifest;

// docs/releasing.md says which features set these.
const OLDEST_CHROME = '134';
const OLDEST_FIREFOX = '152.0';

// Firefox keeps the user's data under this id, so it must never change.
const FIREFOX_ID = '{676baeea-9a50-4a26-b2d5-18d5dd8f8ae8}';
const CHROMIUM_ONLY = ['sidePanel', 'offscreen', 'file:///*'];
// In Mozilla's words, what can go to Claude. Firefox shows the list before it installs.
const SENT = [
  'authenticationInfo',
  'financialAndPaymentInfo',
  'personalCommunications',
  'personallyIdentifyingInfo',
  'browsingActivity',
  'websiteContent',
];

function adaptToFirefox(manifest: Manifest): void {
  delete manifest.key;
  for (const list of ['permissions', 'optional_permissions', 'optional_host_permissions']) {
    manifest[list] = manifest[list]?.filter((name: string) => !CHROMIUM_ONLY.includes(name));
  }
  manifest.sidebar_action.default_icon = manifest.icons;
  // Firefox would hide the button in its extensions menu.
  Object.assign(manifest.action, { default_area: 'navbar' });
  // Alt+Shift+S opens Firefox's History menu.
  Object.assign(manifest.commands?.['send-page'] ?? {}, { suggested_key: { default: 'Alt+Shift+N' } });
  manifest.browser_specific_settings = {
    gecko: {
      id: FIREFOX_ID,
      strict_min_version: OLDEST_FIREFOX,
      data_collection_permissions: { required: SENT },
    },
  };
}

export default defineWxtModule((wxt) => {
  // WXT would miss these two settings, since it looks for them before they are added.
  wxt.hook('config:resolved', () => {
    Object.assign(wxt.config.suppressWarnings, { firefoxId: true, firefoxDataCollection: true });
  });
  wxt.hook('build:manifestGenerated', (_, manifest) => {
    if (wxt.config.browser === 'firefox') adaptToFirefox(manifest);
    else manifest.minimum_chrome_version = OLDEST_CHROME;
  });
});
