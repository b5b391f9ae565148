// Lets Node run the project's TypeScript: `node --import ./bin/typescript-loader.mjs tools/check.ts`.
import { register as registerHooks } from 'node:module';
import { register as registerTsx } from 'tsx/esm/api';

registerTsx({ tsconfig: false });
registerHooks('./fast-path-hooks.mjs', import.meta.url);
