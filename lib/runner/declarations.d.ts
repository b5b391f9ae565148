/** Made by the bundler from the files that export `declarations`: see tools/bootstrap/library-modules.mjs. */
declare module 'runref:library/*' {
  export const layers: import('../../runtime/calls/declare').Declarations[];
}

/** A worker is bundled once for each library, and this stands for that one. */
declare module 'runref:declarations' {
  export { layers } from 'runref:library/ucrt';
}
