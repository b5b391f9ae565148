/* On the intime target the compiler calls the hook in every basic block. Counting here keeps most blocks out of TypeScript. */
enum { BLOCKS_PER_STEP = 100 };

void __runref_boot(void);
void __runref_step(void);

static int blocks;

__attribute__((constructor(1))) static void boot(void) { __runref_boot(); }

void __sanitizer_cov_trace_pc(void)
{
    if (++blocks < BLOCKS_PER_STEP) return;
    blocks = 0;
    __runref_step();
}
