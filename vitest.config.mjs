import { defineConfig } from 'vitest/config';
import { LIBRARY_MODULE, libraryModule } from './tools/bootstrap/library-modules.mjs';

export default defineConfig({
  plugins: [
    {
      name: 'library-modules',
      resolveId: (id) => (LIBRARY_MODULE.test(id) ? `\0${id}` : undefined),
      load: (id) => (id.startsWith('\0') && LIBRARY_MODULE.test(id.slice(1)) ? libraryModule(id.slice(1)) : undefined),
    },
  ],
  test: {
    include: ['{lib,runtime,tools,components}/**/*.test.ts'],
    // Test files share the loaded runtime and a warm compiler, so a test must undo whatever it changes.
    pool: 'threads',
    isolate: false,
    maxWorkers: '100%',
    // Some tests start the compiler. No test depends on how long it takes.
    testTimeout: 300_000,
    hookTimeout: 1_800_000,
  },
});
