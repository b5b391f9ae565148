// No machine code can run here, so an executable file holds only the name of the program that it stands for.
import { bytesOfString, stringOfUnits } from '../../calls/chars';
import type { FileSystem } from '../../machine/files/file-system';
import { environmentBlock } from '../../windows/environment-block';
import { PROGRAM_PATH, type BuiltInProgram, type Launch } from '../startup/process';
import { commandInterpreter } from './command-interpreter';
import { print } from './print';

const echoArgs: BuiltInProgram = (crt, args) => {
  args.forEach((argument, index) => print(crt, `argv[${index}] = <${argument}>\n`));
  return 0;
};

/** Prints the named variables, or all of them. */
const printEnv: BuiltInProgram = (crt, [, ...names]) => {
  const block = environmentBlock(crt);
  const describe = (name: string): string => {
    const value = block.get(name);
    return value === undefined ? `${name} is not set` : `${name}=${value}`;
  };
  for (const line of names.length > 0 ? names.map(describe) : block.entries) print(crt, `${line}\n`);
  return 0;
};

const exitCode: BuiltInProgram = (_crt, [, code = '0']) => Number.parseInt(code, 10) | 0;

type Image = Pick<Launch, 'builtIn'>;

const IMAGES: [path: string, image: Image][] = [
  [PROGRAM_PATH, {}],
  ['C:\\Tools\\echo-args.exe', { builtIn: echoArgs }],
  ['C:\\Tools\\exit-code.exe', { builtIn: exitCode }],
  ['C:\\Tools\\print-env.exe', { builtIn: printEnv }],
  ['C:\\Windows\\System32\\cmd.exe', { builtIn: commandInterpreter }],
];

const contentsFor = (path: string): string => `MZ ${path}`;

/** An input file of the same name takes precedence. */
export function installExecutables(files: FileSystem): void {
  for (const [path] of IMAGES) {
    if (typeof files.find(path) === 'number') files.install(path, bytesOfString(contentsFor(path)));
  }
}

/** The program that a file holds, whatever it has been copied or renamed to. */
export function imageIn(bytes: Uint8Array): Image | undefined {
  return IMAGES.find(([path]) => {
    const contents = contentsFor(path);
    return bytes.length === contents.length && stringOfUnits(bytes) === contents;
  })?.[1];
}
