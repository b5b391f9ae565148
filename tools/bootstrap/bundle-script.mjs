import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { writeAtomically } from './files.mjs';
import { ROOT } from './folders.mjs';
import { libraryModules } from './library-modules.mjs';

/**
 * A bundle lies outside the package, so it names what it imports from there by its full address.
 * @type {import('esbuild').Plugin}
 */
const importsInPlace = {
  name: 'imports-in-place',
  setup({ onResolve }) {
    onResolve({ filter: /^\..*\.mjs$/ }, ({ path, resolveDir }) => ({
      path: pathToFileURL(join(resolveDir, path)).href,
      external: true,
    }));
    onResolve({ filter: /^(node:|@?[\w.-]{3,}(\/|$))/ }, ({ path }) =>
      path.startsWith('.') ? undefined : { path: import.meta.resolve(path), external: true },
    );
  },
};

/**
 * Turns a TypeScript program into JavaScript that starts at `entry`.
 * @param {string} script
 * @param {string} entry Its folder gets the other files. It is written last, so it shows that they are there.
 */
export async function bundleScript(script, entry) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: { [basename(entry, '.mjs')]: join(ROOT, script) },
    outdir: join(entry, '..'),
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    write: false,
    logLevel: 'silent',
    plugins: [libraryModules, importsInPlace],
  });
  const isEntry = (/** @type {{ path: string }} */ { path }) => Number(basename(path) === basename(entry));
  for (const { path, contents } of outputFiles.toSorted((a, b) => isEntry(a) - isEntry(b))) {
    writeAtomically(path, contents);
  }
}
