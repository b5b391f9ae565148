import { basename, dirname, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { writeAtomically } from './files.mjs';
import { ROOT } from './folders.mjs';
import { libraryModules } from './library-modules.mjs';

/**
 * Leaves packages and this folder's files out of a bundle. One inside the package names them so that it can be moved with
 * the package. One in the cache names them by their full addresses.
 * @param {string} folder
 * @param {boolean} isShipped
 * @returns {import('esbuild').Plugin}
 */
function importsInPlace(folder, isShipped) {
  return {
    name: 'imports-in-place',
    setup({ onResolve }) {
      onResolve({ filter: /^\..*\.mjs$/ }, ({ path, resolveDir }) => {
        const file = join(resolveDir, path);
        return {
          path: isShipped ? relative(folder, file).replaceAll(sep, '/') : pathToFileURL(file).href,
          external: true,
        };
      });
      onResolve({ filter: /^(node:|@?\w[\w.-]{2,}(\/|$))/ }, ({ path }) => ({
        path: isShipped ? path : import.meta.resolve(path),
        external: true,
      }));
    },
  };
}

/**
 * Turns a TypeScript program into JavaScript that starts at `entry`.
 * @param {string} script
 * @param {string} entry Its folder gets the other files. It is written last, so it shows that they are there.
 */
export async function bundleScript(script, entry, isShipped = false) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: { [basename(entry, '.mjs')]: join(ROOT, script) },
    outdir: dirname(entry),
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    write: false,
    logLevel: 'silent',
    plugins: [libraryModules, importsInPlace(dirname(entry), isShipped)],
  });
  const isEntry = (/** @type {{ path: string }} */ { path }) => Number(basename(path) === basename(entry));
  for (const { path, contents } of outputFiles.toSorted((a, b) => isEntry(a) - isEntry(b))) {
    writeAtomically(path, contents);
  }
}
