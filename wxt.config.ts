import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import tailwindcss from '@tailwindcss/vite';
import { defineConfig } from 'wxt';

// Chrome derives the extension's id from this public key rather than from the folder's path.
// The user's data belongs to the id, so the key must never change.
const ID_KEY =
  'MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAxnbfYZBQ7IcelHWncJNHeU6l/VSbYSOUbVV1LIMov/2hwNKoNZQB1PnIC9NtgSxrugpgAdIa/g12gwN6jO2ZZsgqFLcqgPY3AQdpMLkvNrpv3KcbUyrSkC3C49yaHJpcOw15yMlQl34pWU75RMizukSDGb9XJHLTUbt1RxyC98BH9wYho8wW/x/9BYe1XDpdg3Yh9cLEvvkStKs7118sAxAIoAlheX09wRrLZgSJV36h6JGo5x5+RipGIRShBjSP2C0EA73hYGE1aFN6cC4qZlz9eU+9fpURQ7A79cJhGMz/fq7Nz5Q2HoEKVI1LG9TDqb1f4RhTDIoHRpU1ai7/6QIDAQAB';

// No image, font, style or frame comes from outside. Connections stay open to any host, because the service
// worker fetches a statement from the user's bank and calls the API address that they chose.
const CSP = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self'",
  "font-src 'self' data:",
  "img-src 'self' blob:",
  "connect-src 'self' https: http: file: blob: data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-src 'self'",
  "frame-ancestors 'self'",
].join('; ');

export default defineConfig({
  modules: ['@wxt-dev/module-react', '@wxt-dev/webextension-polyfill'],
  modulesDir: 'scripts/wxt',
  imports: false,
  vite: () => ({
    plugins: [tailwindcss()],
    worker: { format: 'es' },
    // Dexie's default build is compiled down for old browsers, and is that much larger.
    resolve: { alias: [{ find: /^dexie$/, replacement: 'dexie/dist/modern/dexie.mjs' }] },
  }),
  hooks: {
    // For lib/documents/character-maps.ts.
    'build:publicAssets': ({ config }, files) => {
      const folder = resolve(config.root, 'node_modules/pdfjs-dist/cmaps');
      for (const name of readdirSync(folder))
        files.push({ absoluteSrc: resolve(folder, name), relativeDest: `cmaps/${name}` });
    },
  },
  manifest: ({ command }) => ({
    name: 'NeoCash',
    key: ID_KEY,
    // The development server sends its scripts and styles from localhost.
    ...(command === 'build' && { content_security_policy: { extension_pages: CSP } }),
    action: { default_title: 'Open NeoCash' },
    permissions: [
      'activeTab',
      'alarms',
      'contextMenus',
      'notifications',
      'offscreen',
      'scripting',
      'sidePanel',
      'storage',
      'unlimitedStorage',
    ],
    host_permissions: ['https://api.anthropic.com/*'],
    optional_permissions: ['downloads'],
    optional_host_permissions: ['https://*/*', 'http://*/*', 'file:///*'],
    commands: {
      'send-page': {
        description: 'Send this page or selection to NeoCash',
        suggested_key: { default: 'Alt+Shift+S' },
      },
    },
  }),
});
