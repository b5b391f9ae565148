import { INSPECTION_LIMITS, type FileDetail, type Inspection } from '../inspection';
import type { FileSystem } from './file-system';
import { inputFiles, type FileInputs } from './input-files';
import type { DirectoryNode, FileNode, FileSystemNode } from './nodes';

function pathOf(node: FileSystemNode): string {
  return node.parent ? `${pathOf(node.parent)}\\${node.name}` : 'C:';
}

function* filesUnder(directory: DirectoryNode): Generator<FileNode> {
  for (const node of directory.children.values()) {
    if (node.kind === 'file') yield node;
    else yield* filesUnder(node);
  }
}

function isSame(a: Uint8Array, b: Uint8Array): boolean {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return a.length === b.length && index === a.length;
}

/** Starts to watch the disk. The function that it returns lists the input files and whatever has changed since. */
export function watchDisk(files: FileSystem, inputs: FileInputs): () => Omit<Inspection, 'heap'> {
  const given = new Set(inputFiles(inputs).map(([path]) => files.find(path)));
  const initial = new Map(
    [...filesUnder(files.root)].map((file) => [file, { path: pathOf(file), bytes: file.bytes.slice() }]),
  );
  const deleted: FileDetail[] = [];
  let room: number = INSPECTION_LIMITS.deletedBytes;
  let unlistedFiles = 0;

  files.root.disk.onDelete = (file) => {
    if (deleted.length >= INSPECTION_LIMITS.deletedFiles) return void unlistedFiles++;
    const bytes = file.size <= room ? file.bytes.slice() : undefined;
    room -= bytes?.length ?? 0;
    deleted.push({ path: pathOf(file), state: 'deleted', size: file.size, bytes });
  };

  function describe(file: FileNode): FileDetail[] {
    const path = pathOf(file);
    const before = initial.get(file);
    const state = before?.path !== path ? 'created' : isSame(before.bytes, file.bytes) ? 'unchanged' : 'changed';
    if (state === 'unchanged' && !given.has(file)) return [];
    return [{ path, state, size: file.size, bytes: file.bytes.slice() }];
  }

  return () => ({ files: [...[...filesUnder(files.root)].flatMap(describe), ...deleted], unlistedFiles });
}
