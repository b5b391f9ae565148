// `runref:library/ucrt` and `runref:library/intime` gather the files that export `declarations`, so there is no list of
// them to keep up to date.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from './files.mjs';
import { ROOT } from './folders.mjs';

export const LIBRARY_MODULE = /^runref:library\/(ucrt|intime)$/;

const UCRT = ['crt', 'windows'];
/**
 * Each layer is some folders of `runtime`, and overrides the layers before it.
 * @type {Record<string, string[][]>}
 */
const LAYERS = { ucrt: [UCRT], intime: [UCRT, ['intime']] };

/**
 * @param {string} library
 * @returns {string[][]} For each layer, the files that export `declarations`.
 */
function declarationFiles(library) {
  const declares = (/** @type {string} */ path) => /^export const declarations\b/m.test(readFileSync(path, 'utf8'));
  return (LAYERS[library] ?? []).map((layer) =>
    layer.flatMap((folder) => filesIn(join(ROOT, 'runtime', folder), /\.ts$/)).filter(declares),
  );
}

/**
 * @param {string} specifier
 * @returns {string} The text of that module.
 */
export function libraryModule(specifier) {
  const layers = declarationFiles(LIBRARY_MODULE.exec(specifier)?.[1] ?? '');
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
