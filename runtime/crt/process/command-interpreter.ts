import type { Crt } from '../../calls/crt';
import { unsupported } from '../../machine/faults';
import { LIMITS } from '../../machine/limits';
import { descriptorAt } from '../io/descriptors';
import { currentProcess } from '../startup/process';
import { print } from './print';

/** Waits for a key. The console is typed at a line at a time, so this takes the whole line. */
function pause(crt: Crt, say: (text: string) => void): void {
  say('Press any key to continue . . . ');
  const input = descriptorAt(crt, 0)?.handle;
  input?.read(input.kind === 'console' ? Infinity : 1);
  say('\n');
}

/** False when the file cannot be read. */
function type(crt: Crt, path: string, say: (text: string) => void): boolean {
  const access = { read: true, write: false };
  const share = { read: true, write: true };
  const file = crt.system.files.open(path, { access, share, ifMissing: 'fail', ifPresent: 'open', readOnly: false });
  if (typeof file === 'number') return false;
  const bytes = file.read(LIMITS.diskBytes);
  if (typeof bytes !== 'number') say(new TextDecoder().decode(bytes).replaceAll('\r\n', '\n'));
  file.close();
  return typeof bytes !== 'number';
}

/** `cmd.exe /c`, for the few commands that console programs give to `system`. */
export function commandInterpreter(crt: Crt): number {
  const line = /\s\/c\s(.*)$/is.exec(currentProcess(crt).launch.commandLine)?.[1]?.trim();
  if (line === undefined) throw unsupported('cmd.exe can run one command, given after /c. It has no prompt.');
  const command = line.replace(/> *nul$/i, '');
  const say = (text: string): void => (command === line ? print(crt, text) : undefined);
  const [name = '', ...operands] = command.trim().toLowerCase().split(/\s+/);
  const rest = operands.join(' ');

  if (name === 'exit' && /^-?\d{1,9}$/.test(rest)) return Number(rest);
  if (name === 'type' && /^[\w.\\:-]+$/.test(rest) && type(crt, rest, say)) return 0;
  if (name === 'pause' && rest === '') pause(crt, say);
  else if (name === 'chcp' && rest === '65001') say('Active code page: 65001\n');
  else if (name === 'echo' && /^(?!(on|off|\/\?)$)[^&|<>^%]+$/.test(rest)) say(`${command.slice('echo '.length)}\n`);
  else if (!['', 'cls'].includes(name) || rest !== '') {
    throw unsupported(
      `The command interpreter knows only pause, cls, chcp 65001, echo with plain text, type with a readable file and exit with a number, so it cannot run "${line.slice(0, 80)}". To start a program, use _spawnlp.`,
    );
  }
  return 0;
}
