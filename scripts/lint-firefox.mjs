// Mozilla's checker is large and needed only for a release, so npm fetches it on demand.
import { installPackages } from './lib/install.mjs';
import { build, main, npm } from './lib/run.mjs';

await main(() => {
  installPackages();
  build('build:firefox');
  const lint = ['web-ext@10.9.0', 'lint', '--no-config-discovery', '--source-dir=.output/firefox-mv3'];
  if (!npm(['exec', '--yes', '--', ...lint], { NO_UPDATE_NOTIFIER: '1' })) {
    throw new Error('The Firefox build did not pass. The reason is above.');
  }
});
