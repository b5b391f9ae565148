const basePath = process.env.RUNREF_BASE_PATH ?? '';

/** @type {import('next').NextConfig} */
export default {
  // While `runref serve` builds the site, it serves a preview that renders each page when it is asked for.
  output: process.env.RUNREF_PREVIEW ? undefined : 'export',
  basePath,
  env: { RUNREF_BASE_PATH: basePath },
  // Folders with an index.html work on any static host.
  trailingSlash: true,
  // `npm run typecheck` does this; the build need not do it again.
  typescript: { ignoreBuildErrors: true },
  // tools/site/workspace.ts widens the root when the packages lie outside this folder.
  turbopack: { root: process.env.RUNREF_BUNDLER_ROOT || import.meta.dirname },
};
