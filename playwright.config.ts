import { defineConfig } from '@playwright/test';
import { findChromium } from './tools/browser';

const PORT = 4317;
/** A server that is already running, such as `npm run dev`. Without it the tests build and serve the site. */
const runningSite = process.env.RUNREF_URL;

/** This list replaces Playwright's own, so it repeats those of its entries that keep tests steady and off the network. */
const DISABLED_FEATURES = [
  ...[
    'AimEnabled',
    'AvoidUnnecessaryBeforeUnloadCheckSync',
    'DestroyProfileOnBrowserClose',
    'HttpsUpgrades',
    'LensOverlay',
  ],
  ...[
    'HttpsFirstBalancedModeAutoEnable',
    'AvoidCorsURLLoaderRestartOnRedirect',
    'MediaRouter',
    'NetworkTimeServiceQuerying',
  ],
  ...['OptimizationHints', 'PaintHolding', 'PreconnectToSearch', 'ThirdPartyStoragePartitioning'],
  // Each of these starts a process for every test.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'SpareRendererForSitePerProcess'],
];
const CHROMIUM_FLAGS = [
  ...['--disable-quic', '--disable-gpu', `--disable-features=${DISABLED_FEATURES.join()}`],
  // A test compiles too little to gain from optimizing the compiler.
  '--js-flags=--wasm-lazy-validation --wasm-tiering-budget=300000000',
];

export default defineConfig({
  testDir: 'e2e',
  // Generous: the first edited run in each test loads a 75 MB compiler.
  timeout: 180_000,
  expect: { timeout: 90_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL: runningSite ?? `http://127.0.0.1:${PORT}`,
    // A service worker hides requests from `page.route`. The offline tests turn it on.
    serviceWorkers: 'block',
    permissions: ['clipboard-read', 'clipboard-write'],
    launchOptions: { executablePath: findChromium(), args: CHROMIUM_FLAGS },
  },
  webServer: runningSite
    ? undefined
    : {
        command: `node bin/runref.mjs serve --wait --port ${PORT}`,
        url: `http://127.0.0.1:${PORT}`,
        timeout: 1_800_000,
        stdout: 'pipe',
      },
});
