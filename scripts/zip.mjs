import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installPackages } from './lib/install.mjs';
import { BUILD, build, main } from './lib/run.mjs';

// `wxt zip` could only drop the key from the build itself, which would change a loaded copy's id.
await main(async () => {
  installPackages();
  build();
  const { storeZip } = await import('./lib/store-zip.mjs');
  const { name, bytes } = storeZip(BUILD);
  writeFileSync(join(BUILD, '..', name), bytes);
  console.log(`\nThe package for the store is ${join(BUILD, '..', name)}`);
});
