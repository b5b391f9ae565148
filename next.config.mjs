const basePath = process.env.RUNREF_BASE_PATH ?? '';

/** @type {import('next').NextConfig} */
export default {
  output: 'export',
  basePath,
  env: { RUNREF_BASE_PATH: basePath },
  // The default is random, and is in every page. Only client-side navigation reads it, and the site has none.
  generateBuildId: () => 'runref',
  // Folders with an index.html work on any static host.
  trailingSlash: true,
  // `npm run typecheck` does this; the build need not do it again.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    // These serve client-side navigation, and their code would be in every page's script.
    clientRouterFilter: false,
    optimisticRouting: false,
    prefetchInlining: false,
    varyParams: false,
    // Fewer scripts compress better. At a much larger size, zod would be copied into each script that uses it.
    turbopackChunking: { minChunkSize: 30_000 },
  },
  // tools/site/workspace.ts widens the root when the packages lie outside this folder.
  turbopack: { root: process.env.RUNREF_BUNDLER_ROOT || import.meta.dirname },
};
