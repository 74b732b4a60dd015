import '@/lib/platform/zod-without-eval';
import { makeAndHandOver } from '@/lib/backup/hidden-page';

makeAndHandOver(new URLSearchParams(location.search)).catch((error: unknown) =>
  console.error('NeoCash could not hand over its backup.', error),
);
