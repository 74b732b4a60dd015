// Runs before anything is installed, on Node 20: it may import only Node's own modules and ./lib.
import { installPackages } from './lib/install.mjs';
import { openBrowser } from './lib/open.mjs';
import { BUILD, build, main } from './lib/run.mjs';

await main(async () => {
  installPackages();
  build();
  console.log(`\n${await openBrowser(BUILD, 'everyday')}`);
});
