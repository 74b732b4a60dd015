// Runs before anything is installed, on Node 20: it may import only Node's own modules and ./lib.
import { installPackages } from './lib/install.mjs';
import { openBrowser } from './lib/open.mjs';
import { BUILD, main, npm } from './lib/run.mjs';

await main(async () => {
  installPackages();
  if (!npm(['run', '-s', 'build'])) throw new Error('The build failed. The reason is above.');
  console.log(`\n${await openBrowser(BUILD, 'everyday')}`);
});
