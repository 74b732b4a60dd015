import { installPackages } from './lib/install.mjs';
import { openBrowser } from './lib/open.mjs';
import { main, ROOT } from './lib/run.mjs';

await main(async () => {
  installPackages();
  const { createServer } = await import('wxt');
  // WXT's own launcher would use a throwaway profile.
  const server = await createServer({ root: ROOT, webExt: { disabled: true } });
  await server.start();
  console.log(`\n${await openBrowser(`${ROOT}.output/chrome-mv3-dev`, 'development')}`);
});
