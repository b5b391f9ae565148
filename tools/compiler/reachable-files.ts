import type { Files } from '../../runtime/toolchain/packs';
import { hashOf } from '../cache';

const MENTIONED_HEADER = /include(?:_next)?[\s(]*[<"]([\w./-]+)[>"]/g;

export function mentionedHeaders(text: string): string[] {
  return [...text.matchAll(MENTIONED_HEADER)].map(([, name = '']) => name);
}

function remembering<Result>(work: (data: Uint8Array) => Result): (data: Uint8Array) => Result {
  const results = new WeakMap<Uint8Array, Result>();
  return (data) => {
    if (!results.has(data)) results.set(data, work(data));
    return results.get(data) as Result;
  };
}

const headersIn = remembering((data) => mentionedHeaders(new TextDecoder().decode(data)));
const hashOfFile = remembering((data) => hashOf([data]));

/** Every file that clang's `command` could read for these headers, whichever way their conditions fall. */
export function reachableFiles(headers: string[], files: Files, command: string[]): Files {
  const folders = command.filter((_, index) => command[index - 1] === '-internal-isystem').map((path) => path.slice(1));
  const reached: Files = new Map();
  const names = new Set(headers);
  for (const name of names) {
    for (const path of folders.flatMap((folder) => [`${folder}/${name}`, `${folder}/${name.toLowerCase()}`])) {
      const data = files.get(path);
      if (!data || reached.has(path)) continue;
      reached.set(path, data);
      for (const header of headersIn(data)) names.add(header);
    }
  }
  return reached;
}

export function hashOfPack(files: Iterable<[string, Uint8Array]>): string {
  return hashOf([...files].flatMap(([path, data]) => [path, hashOfFile(data)]));
}
