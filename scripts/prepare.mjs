// npm runs this after an install in the checkout, and before it packs: for `npm pack`, and for a project
// that installs from a git URL. Only a package needs a build. It may run before anything is installed.
import { installPackages, isOwnInstall } from './lib/install.mjs';
import { build, main, npm, ROOT } from './lib/run.mjs';

await main(() => {
  if (isOwnInstall(process.env, ROOT)) {
    if (!npm(['exec', '--no', '--', 'wxt', 'prepare'])) throw new Error('WXT could not generate its types.');
    return;
  }
  // The install and the build are real even under `npm pack --dry-run`, which lists their files.
  delete process.env.npm_config_dry_run;
  installPackages();
  build();
});
