// `runref:library/ucrt` and `runref:library/intime` gather the files that export `declarations`, so there is no list of
// them to keep up to date.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from './files.mjs';
import { ROOT } from './folders.mjs';

export const LIBRARY_MODULE = /^runref:library\/(ucrt|intime)$/;

/**
 * Folders of `runtime`, the later one overriding the earlier.
 * @type {Record<string, string[]>}
 */
const LAYERS = { ucrt: ['crt'], intime: ['crt', 'intime'] };

/**
 * @param {string} specifier
 * @returns {string} The text of that module.
 */
export function libraryModule(specifier) {
  const layers = (LAYERS[LIBRARY_MODULE.exec(specifier)?.[1] ?? ''] ?? []).map((layer) =>
    filesIn(join(ROOT, 'runtime', layer), /\.ts$/).filter((path) =>
      /^export const declarations\b/m.test(readFileSync(path, 'utf8')),
    ),
  );
  const paths = layers.flat();
  return [
    ...paths.map((path, index) => `import { declarations as d${index} } from ${JSON.stringify(path)};`),
    `export const layers = [${layers.map((layer) => `[${layer.map((path) => `d${paths.indexOf(path)}`).join()}]`).join()}];`,
  ].join('\n');
}

/** @type {import('esbuild').Plugin} */
export const libraryModules = {
  name: 'library-modules',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: LIBRARY_MODULE }, ({ path }) => ({ path, namespace: 'library' }));
    onLoad({ filter: /./, namespace: 'library' }, ({ path }) => ({ contents: libraryModule(path), resolveDir: ROOT }));
  },
};
