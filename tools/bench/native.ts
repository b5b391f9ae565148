import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { ProgramSource } from '../../runtime/toolchain/source';
import { temporaryFolder } from '../temporary-folder';

export interface NativeRun {
  stdout: string;
  compileMs: number;
  runMs: number;
}

/** A shell keeps the time, because starting a process from one as large as ours would be charged to the native side. */
const TIMED = `started=$EPOCHREALTIME
"$0" "$1" -O0 -w -I. "$2" -o "$3"
compiled=$EPOCHREALTIME
"$3" > "$3.out"
echo $started $compiled $EPOCHREALTIME`;

/** What a playground's server would have to do at the least. */
export function runNatively({ code, language, target }: Omit<ProgramSource, 'debug'>): NativeRun {
  const folder = temporaryFolder({ [`main.${language}`]: code, 'pch.h': '', 'Windows.h': '' });
  try {
    const [source, program] = [join(folder, `main.${language}`), join(folder, 'program')];
    const [compiler, standard] =
      language === 'c' ? ['gcc', '-std=c17'] : ['g++', target === 'std' ? '-std=c++23' : '-std=c++20'];
    const times = execFileSync('bash', ['-ec', TIMED, compiler, standard, source, program], {
      cwd: folder,
      encoding: 'utf8',
    });
    const [started = NaN, compiled = NaN, ended = NaN] = times
      .split(' ')
      .map((time) => Number(time.replace(',', '.')) * 1000);
    return { stdout: readFileSync(`${program}.out`, 'utf8'), compileMs: compiled - started, runMs: ended - compiled };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
