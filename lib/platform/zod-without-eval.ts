import * as z from 'zod';

// Zod probes for `new Function` when its first schema is made, which the extension's CSP reports as a violation.
z.config({ jitless: true });
