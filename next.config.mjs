import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { join, sep } from 'node:path';

const basePath = process.env.RUNREF_BASE_PATH ?? '';

/** The folder whose `node_modules` holds the packages. It is not this one in a build folder, which has only links. */
const [installation] = createRequire(import.meta.url)
  .resolve('next')
  .split(`${sep}node_modules${sep}`);
// Turbopack makes module ids from paths below its roots, so one root around both folders would make the site depend on
// where they are. But roots may not overlap, so a folder inside the installation cannot have its own.
const isInInstallation = join(import.meta.dirname, sep).startsWith(installation + sep);

/** @type {import('next').NextConfig} */
export default {
  // While `runref serve` builds the site, it serves a preview that renders each page when it is asked for.
  output: process.env.RUNREF_PREVIEW ? undefined : 'export',
  basePath,
  env: { RUNREF_BASE_PATH: basePath },
  // The default is random, and is in every page. Only client-side navigation reads it, and the site has none.
  generateBuildId: () => 'runref',
  // Folders with an index.html work on any static host.
  trailingSlash: true,
  // `npm run typecheck` does this; the build need not do it again.
  typescript: { ignoreBuildErrors: true },
  experimental: {
    // The default leaves one core idle.
    cpus: Math.min(availableParallelism(), 8),
    // These serve client-side navigation, and their code would be in every page's script.
    clientRouterFilter: false,
    optimisticRouting: false,
    prefetchInlining: false,
    varyParams: false,
    // Fewer scripts compress better. At a much larger size, zod would be copied into each script that uses it.
    turbopackChunking: { minChunkSize: 30_000 },
    turbopackAdditionalRoots: isInInstallation ? {} : { packages: { path: installation + sep } },
  },
  turbopack: { root: isInInstallation ? installation + sep : import.meta.dirname },
};
