// Input files as the reader types or uploads them, and back.
import { asFileInputs, inputFiles, storedForm, type StoredForm } from '../../runtime/machine/files/input-files';
import { placementProblems } from '../../runtime/machine/files/placement';
import type { Codec } from './typed-inputs';
import { hex } from './words';

export const NOTATIONS = ['Text', 'Hex'] as const;
export const LINE_ENDS = ['CRLF', 'LF'] as const;

/** A larger file is shown, but not put in a text box. */
const MOST_EDITED_BYTES = 0x10000;
const HEX_ROW_BYTES = 16;

export interface Editing {
  notation: (typeof NOTATIONS)[number];
  lineEnd: (typeof LINE_ENDS)[number];
  text: string;
  /** What is wrong with `text`. The file keeps its last good bytes meanwhile. */
  problem?: string;
}

export interface TypedFile {
  /** Stays the same while the name changes. */
  key: number;
  name: string;
  bytes: Uint8Array;
  editing?: Editing;
}

/** Undefined unless a text box, which has only LF, can give these very bytes back. */
export function asText(bytes: Uint8Array): Editing | undefined {
  const [input, original] = storedForm(bytes);
  if (input !== 'files') return undefined;
  const text = original.replace(/\r\n?/g, '\n');
  if (original === text.replaceAll('\n', '\r\n')) return { notation: 'Text', lineEnd: 'CRLF', text };
  return original === text ? { notation: 'Text', lineEnd: 'LF', text } : undefined;
}

export function asHex(bytes: Uint8Array): Editing {
  const digits = Array.from(bytes, (byte, index) => hex(byte, 2) + ((index + 1) % HEX_ROW_BYTES === 0 ? '\n' : ' '));
  return { notation: 'Hex', lineEnd: 'CRLF', text: digits.join('').trimEnd() };
}

export function typedFile(key: number, name: string, bytes: Uint8Array): TypedFile {
  return { key, name, bytes, editing: bytes.length > MOST_EDITED_BYTES ? undefined : (asText(bytes) ?? asHex(bytes)) };
}

export function edited(file: TypedFile, { notation, lineEnd, text }: Editing): TypedFile {
  const editing = { notation, lineEnd, text };
  if (notation === 'Text') {
    const bytes = new TextEncoder().encode(lineEnd === 'CRLF' ? text.replaceAll('\n', '\r\n') : text);
    return { ...file, bytes, editing };
  }
  const mistake = text.split(/\s+/).find((word) => word.length % 2 === 1 || /[^\da-f]/i.test(word));
  if (mistake === undefined) {
    return { ...file, bytes: Uint8Array.from(text.match(/\S\S/g) ?? [], (pair) => parseInt(pair, 16)), editing };
  }
  const problem = `"${mistake.slice(0, 20)}" is not pairs of hex digits, as in 0D 0A. Until it is, the file stays as it was.`;
  return { ...file, editing: { ...editing, problem } };
}

export function problemsOf(files: TypedFile[]): (string | undefined)[] {
  return placementProblems(files.map(({ name, bytes }) => [name, bytes]));
}

const storedForms = new WeakMap<Uint8Array, StoredForm>();

/** So that typing in one file does not encode a large upload again. */
function storeOnce(bytes: Uint8Array): StoredForm {
  const form = storedForms.get(bytes) ?? storedForm(bytes);
  storedForms.set(bytes, form);
  return form;
}

export const FILES: Codec<TypedFile[]> = {
  names: ['files', 'binaryFiles'],
  format: (inputs) => inputFiles(inputs).map(([name, bytes], key) => typedFile(key, name, bytes)),
  parse(files) {
    const problems = problemsOf(files);
    const usable = files.filter((_, index) => !problems[index]);
    return {
      inputs: asFileInputs(
        usable.map(({ name, bytes }) => [name, bytes]),
        storeOnce,
      ),
    };
  },
};
