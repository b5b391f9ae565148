import type { Clock } from '../clock';
import { LIMITS } from '../limits';
import type { Handle } from './handle';
import { nameKey } from './paths';

/** What the files of one drive share. */
export interface Disk {
  readonly clock: Clock;
  usedBytes: number;
  entries: number;
  /** Sees a file just before it is deleted. */
  onDelete?: (file: FileNode) => void;
}

abstract class NamedNode {
  name = '';
  parent?: DirectoryNode;
  readOnly = false;
  /** Milliseconds since 1970-01-01 UTC. */
  readonly created: number;
  modified: number;
  accessed: number;

  constructor(readonly disk: Disk) {
    this.created = this.modified = this.accessed = disk.clock.now;
  }

  touch(): void {
    this.modified = this.accessed = this.disk.clock.now;
  }
}

export interface RangeLock {
  owner: Handle;
  start: bigint;
  end: bigint;
}

export class FileNode extends NamedNode {
  readonly kind = 'file';
  readonly handles = new Set<Handle>();
  /** How many handles have each mode, so that opening need not look at every one. */
  readonly sharingModes = new Map<number, number>();
  locks: RangeLock[] = [];
  /** The file goes when its last handle closes, and cannot be opened meanwhile. */
  deletePending = false;
  size = 0;
  private storage = new Uint8Array(0);

  /** A live view. */
  get bytes(): Uint8Array {
    return this.storage.subarray(0, this.size);
  }

  /** New bytes are zero. False, with nothing changed, when the disk has no room. */
  resize(size: number): boolean {
    if (this.disk.usedBytes - this.size + size > LIMITS.diskBytes) return false;
    // Doubling keeps appends linear, and shrinking keeps the host's memory in proportion to the disk.
    if (size > this.storage.length || size < this.storage.length / 4) {
      const storage = new Uint8Array(Math.min(size * 2, LIMITS.diskBytes));
      storage.set(this.bytes.subarray(0, size));
      this.storage = storage;
    }
    this.storage.fill(0, size, this.size);
    this.disk.usedBytes += size - this.size;
    this.size = size;
    this.touch();
    return true;
  }

  /** All or nothing, as on NTFS. */
  write(position: number, bytes: Uint8Array): boolean {
    if (!this.resize(Math.max(this.size, position + bytes.length))) return false;
    this.storage.set(bytes, position);
    return true;
  }
}

export class DirectoryNode extends NamedNode {
  readonly kind = 'directory';
  readonly size = 0;
  /** By `nameKey`. */
  readonly children = new Map<string, FileSystemNode>();

  add<Node extends FileSystemNode>(name: string, node: Node): Node {
    node.name = name;
    node.parent = this;
    this.children.set(nameKey(name), node);
    this.disk.entries++;
    this.touch();
    return node;
  }
}

export type FileSystemNode = FileNode | DirectoryNode;

/** Takes a node out of its directory. */
export function detach(node: FileSystemNode): void {
  if (!node.parent) return;
  node.parent.children.delete(nameKey(node.name));
  node.parent.touch();
  node.parent = undefined;
  node.disk.entries--;
}

/** Removes a node's name now, and frees its space once no handle needs it. */
export function discard(node: FileSystemNode): void {
  if (node.kind === 'file' && node.parent) node.disk.onDelete?.(node);
  detach(node);
  if (node.kind === 'file' && node.handles.size === 0) node.resize(0);
}
