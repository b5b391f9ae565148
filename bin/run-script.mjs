// Runs one of the project's TypeScript programs, as a process or a worker: `node bin/run-script.mjs tools/check.ts`.
import { importScript } from '../tools/bootstrap/import-script.mjs';

const [script = ''] = process.argv.splice(2, 1);
await importScript(script);
