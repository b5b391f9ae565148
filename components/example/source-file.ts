import { saveFile } from '../../lib/browser/save-file';
import { withCode } from '../../lib/example/detect-platform';
import type { Draft } from '../../lib/example/example-data';
import { LIMITS } from '../../runtime/machine/limits';
import type { ProgramSource } from '../../runtime/toolchain/source';
import { decodeSource, languageOfName } from '../../runtime/toolchain/source-text/decode-source';
import type { Editable } from '../ui/use-editable';

/** A line end in UTF-16 takes the most. */
const MOST_BYTES_PER_CHARACTER = 4;

async function read(file: File): Promise<ReturnType<typeof decodeSource>> {
  const limit = LIMITS.sourceCharacters;
  const tooLarge = new Error(
    `Cannot open ${file.name}: a program can have ${limit.toLocaleString('en')} characters, and it has more.`,
  );
  if (file.size > limit * MOST_BYTES_PER_CHARACTER) throw tooLarge;
  const bytes = await file.arrayBuffer().catch((cause: unknown) => {
    throw new Error(`Cannot read ${file.name}: it is a folder, or the browser may not read it.`, { cause });
  });
  const decoded = decodeSource(new Uint8Array(bytes), file.name);
  if (decoded.text.length > limit) throw tooLarge;
  if (decoded.text.trim() === '') throw new Error(`Cannot open ${file.name}: it is empty.`);
  return decoded;
}

/** Puts the file in place of the code, or says why not. */
export async function openSourceFile([file, ...more]: File[], editable: Editable<Draft>): Promise<void> {
  if (!file) return;
  if (more.length > 0) return editable.tell('A program here is one file. Open one at a time.');
  try {
    const { text, encoding } = await read(file);
    // Nothing in a file names its code page, so the reader is told of the guess.
    const guess = encoding === 'Windows-1252' ? ' It is not UTF-8, so it was read as Windows-1252.' : '';
    editable.swap(({ value, handle }) => {
      const detected = withCode({ ...value.source, code: '' }, text);
      const source = { ...detected, language: languageOfName(file.name) ?? detected.language };
      return { value: { ...value, source }, handle, isTouched: true };
    }, `Opened ${file.name}.${guess}`);
  } catch (error) {
    editable.tell((error as Error).message);
  }
}

export function downloadSource({ code, language }: ProgramSource, name: string): void {
  saveFile(`${name}.${language}`, new TextEncoder().encode(code));
}
