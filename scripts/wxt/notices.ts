import { defineWxtModule } from 'wxt/modules';
import { NOTICES_FILE, thirdPartyNotices } from '../lib/notices.mjs';

export default defineWxtModule((wxt) => {
  wxt.hook('build:publicAssets', (_, files) => {
    files.push({ relativeDest: NOTICES_FILE, contents: thirdPartyNotices(wxt.config.root) });
  });
});
