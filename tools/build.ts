// `npm run build -- [FOLDER...]`: writes the static site to `out`. With folders, it has only the pages below them.
import { resolve } from 'node:path';
import { messageOf } from './problems';
import { buildSite } from './site/build-site';

try {
  await buildSite(process.argv.slice(2).map((folder) => resolve(folder)));
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
