import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../paths';
import { temporaryFolder } from '../temporary-folder';

export interface Invocation {
  input?: string;
  env?: Record<string, string>;
  node?: string;
}

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** For tests: runs the command line in a new folder that holds these files. */
export function spawnRunref(
  files: Record<string, string | Uint8Array>,
  args: string[],
  { input = '', env, node = process.execPath }: Invocation = {},
): Outcome {
  const cwd = temporaryFolder(files);
  try {
    const options = { cwd, input, encoding: 'utf8', env: { ...process.env, ...env } } as const;
    const { status, stdout, stderr } = spawnSync(node, [join(ROOT, 'bin/runref.mjs'), ...args], options);
    return { status, stdout, stderr };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
