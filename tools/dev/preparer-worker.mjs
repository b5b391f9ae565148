import '../../bin/typescript-loader.mjs';

await import('./preparer.ts');
