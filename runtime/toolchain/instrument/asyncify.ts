/**
 * Rewrites a program so that its stack can be unwound and rewound. Binaryen is large, so it loads on first use.
 * @param waiting The imports in which that can happen.
 */
export async function asyncify(wasm: Uint8Array, waiting: string[]): Promise<Uint8Array> {
  const { default: binaryen } = await import('binaryen');
  const { Features } = binaryen;
  const module = binaryen.readBinary(wasm);
  try {
    // Only what clang uses: with every feature on, Binaryen writes encodings that Node 20 rejects.
    module.setFeatures(
      Features.MutableGlobals |
        Features.SignExt |
        Features.NontrappingFPToInt |
        Features.BulkMemory |
        Features.BulkMemoryOpt |
        Features.ReferenceTypes |
        Features.Multivalue |
        Features.ExceptionHandling,
    );
    binaryen.setPassArgument('asyncify-imports', waiting.map((name) => `env.${name}`).join());
    module.runPasses(['asyncify']);
    return module.emitBinary();
  } finally {
    module.dispose();
  }
}
