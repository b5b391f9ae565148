import type { Command } from 'commander';

/** The scripts of package.json that start the command line. */
const NPM_SCRIPTS = ['runref', 'start', 'build'];

/**
 * PowerShell removes the `--` from `npm run runref -- run a.c --debug`. npm then keeps the flag for itself, as a
 * variable, and the command would run without it.
 */
export function refuseFlagsTakenByNpm({ options }: Command): void {
  const { env } = process;
  if (env.npm_package_name !== 'runref' || !NPM_SCRIPTS.includes(env.npm_lifecycle_event ?? '')) return;
  const taken = options.filter(
    (option) => `npm_config_${option.name().replace(/^no-/, '').replaceAll('-', '_')}` in env,
  );
  if (taken.length === 0) return;
  throw new Error(
    `npm kept ${taken.map(({ long }) => long).join(' and ')} for itself. Put -- before the flags, and in PowerShell write it in quotes, as '--'. Or start Runref without npm: node bin/runref.mjs`,
  );
}
