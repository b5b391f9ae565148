import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ProgramSource } from '../../runtime/toolchain/source';

export interface NativeRun {
  stdout: string;
  compileMs: number;
  runMs: number;
}

/** What a playground's server would have to do at the least. */
export function runNatively({ code, language }: Pick<ProgramSource, 'code' | 'language'>): NativeRun {
  const folder = mkdtempSync(join(tmpdir(), 'runref-bench-'));
  try {
    const [source, program] = [join(folder, `main.${language}`), join(folder, 'program')];
    writeFileSync(source, code);
    const [compiler, standard] = language === 'c' ? ['gcc', '-std=c17'] : ['g++', '-std=c++23'];
    const started = performance.now();
    execFileSync(compiler, [standard, '-O0', '-w', source, '-o', program]);
    const compiled = performance.now();
    const stdout = execFileSync(program, { encoding: 'utf8' });
    return { stdout, compileMs: compiled - started, runMs: performance.now() - compiled };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
