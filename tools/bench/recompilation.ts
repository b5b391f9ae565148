import { declareFunction } from '../../runtime/calls/declare';
import { Library } from '../../runtime/calls/library';
import * as c from '../../runtime/calls/types';
import { generateHeaders } from '../../runtime/toolchain/headers/headers';
import type { Files } from '../../runtime/toolchain/packs';
import { libraryFor } from '../../runtime/toolchain/source';
import { mountedPacks } from '../compiler/build-pack';
import { mountedAt } from '../compiler/cpp-pack';
import { loadLibrary } from '../compiler/libraries';
import { generatedFiles } from '../compiler/library-pack';
import { programsOf } from '../content/page';
import { readContent } from '../content/read-content';
import { programKeys } from '../programs/program-key';
import type { Figure } from './figures';

const HEADER = 'direct.h';
const ADDED = declareFunction({ name: '_added', headers: [HEADER], returns: c.int, params: {}, body: () => 0 });

/** Counts the site's programs whose names in the cache change when the library gains a function. */
export async function measureRecompilation(): Promise<Figure[]> {
  const programs = (await readContent()).pages.flatMap(programsOf);
  const extendedPacks = new Map<Files, Files>();
  const headers = [...generateHeaders(await loadLibrary('ucrt'))];
  const ways = [HEADER, ...headers.filter(([, text]) => text.includes(`<${HEADER}>`)).map(([name]) => name)];
  let [including, failing, unrelated] = [0, 0, 0];
  for (const { source, expected } of programs) {
    const [name, files] = [libraryFor(source.target), await mountedPacks(source)];
    if (!extendedPacks.has(files)) {
      const library = new Library([[...(await loadLibrary(name)).declarations, ADDED]]);
      extendedPacks.set(files, new Map([...files, ...mountedAt(name, generatedFiles(library))]));
    }
    const key = expected.compileError ? 'failure' : 'success';
    const [before, after] = [
      await programKeys(source, files),
      await programKeys(source, extendedPacks.get(files) ?? files),
    ];
    if (before[key] === after[key]) continue;
    if (ways.some((header) => source.code.includes(header))) including++;
    else if (expected.compileError) failing++;
    else unrelated++;
  }
  return [
    {
      measure: `Programs compiled again after \`<${HEADER}>\` gains a function`,
      result: `Of ${programs.length.toLocaleString('en')}: ${including} that include it, ${failing} that must fail to compile, ${unrelated} others`,
      target: 'No others',
      isMet: unrelated === 0,
    },
  ];
}
