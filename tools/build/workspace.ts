import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { resolvePackage, ROOT } from '../paths';

/** What Next.js reads. */
const SOURCES = ['app', 'components', 'lib', 'runtime', 'next.config.mjs', 'package.json', 'tsconfig.json'];
const MARKER = '.runref-build';

/** The build replaces folders such as `app` and `node_modules`, so it works only in a folder of its own. */
export function claimWorkspace(workspace: string): void {
  try {
    mkdirSync(workspace, { recursive: true });
    const names = readdirSync(workspace);
    if (names.length > 0 && !names.includes(MARKER)) throw new Error('it holds other files');
    writeFileSync(join(workspace, MARKER), 'Runref builds its site here. This folder is safe to delete.\n');
  } catch (error) {
    const cause = (error as Error).message;
    throw new Error(`Cannot build in ${workspace}: ${cause}. Set RUNREF_BUILD_DIR to a new folder.`, { cause: error });
  }
}

/** Unlike `cpSync`, this leaves behind the permissions of a read-only installation. */
function copyWritable(from: string, to: string): void {
  if (statSync(from).isDirectory()) {
    mkdirSync(to);
    for (const name of readdirSync(from)) copyWritable(join(from, name), join(to, name));
  } else writeFileSync(to, readFileSync(from));
}

/** Wherever the package manager put it: inside Runref's folder, or hoisted above it. */
function packageFolder(name: string): string {
  const candidates = resolvePackage.paths(name) ?? [];
  const found = candidates.map((folder) => join(folder, name)).find((folder) => existsSync(folder));
  if (!found) throw new Error(`The package ${name} is missing. Install Runref again.`);
  return realpathSync(found);
}

/**
 * Makes a Next.js project of the folder, with copies of the sources and links to the dependencies. Next.js writes into
 * its project, and takes anything below `node_modules` for a finished library.
 */
export function fillWorkspace(workspace: string): void {
  for (const name of [...SOURCES, 'node_modules']) rmSync(join(workspace, name), { recursive: true, force: true });
  for (const name of SOURCES) copyWritable(join(ROOT, name), join(workspace, name));

  const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as { dependencies: object };
  for (const name of Object.keys(dependencies)) {
    const link = join(workspace, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(packageFolder(name), link, 'junction');
  }
}
