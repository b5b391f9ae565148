import { Handle, type Access } from './handle';
import { discard, type FileNode, type RangeLock } from './nodes';
import {
  ERROR_ACCESS_DENIED,
  ERROR_DISK_FULL,
  ERROR_LOCK_VIOLATION,
  ERROR_NOT_LOCKED,
  type Win32Error,
} from './win32-errors';

const bitsOf = ({ read, write, delete: deletes }: Access): number =>
  Number(read) | (Number(write) << 1) | (Number(deletes === true) << 2);

/** What a handle does in the low three bits, and what it denies to others in the next three. */
const sharingMode = (access: Access, share: Access): number => bitsOf(access) | ((~bitsOf(share) & 7) << 3);

function countSharing({ file, access, share }: DiskHandle, change: 1 | -1): void {
  const mode = sharingMode(access, share);
  file.sharingModes.set(mode, (file.sharingModes.get(mode) ?? 0) + change);
}

/** Sharing cuts both ways: each side must permit what the other does. */
export function violatesSharing(file: FileNode, access: Access, share: Access): boolean {
  const mode = sharingMode(access, share);
  for (const [other, count] of file.sharingModes) {
    if (count > 0 && (mode & (other >> 3) || other & (mode >> 3))) return true;
  }
  return false;
}

export class DiskHandle extends Handle {
  readonly kind = 'disk';

  /** A handle with `access.delete` deletes the file when it closes. */
  constructor(
    path: string,
    access: Access,
    readonly share: Access,
    readonly file: FileNode,
  ) {
    super(path, access);
    file.handles.add(this);
    countSharing(this, 1);
  }

  /** Locks `count` bytes from the position on. Locks cannot overlap, even those of one handle. */
  lock(count: number): Win32Error {
    if (this.locksOver(count).length > 0) return ERROR_LOCK_VIOLATION;
    this.file.locks.push({ owner: this, start: this.position, end: this.position + BigInt(count) });
    return 0;
  }

  /** The range must be exactly one that this handle locked. */
  unlock(count: number): Win32Error {
    const index = this.file.locks.findIndex(
      ({ owner, start, end }) => owner === this && start === this.position && end - start === BigInt(count),
    );
    if (index < 0) return ERROR_NOT_LOCKED;
    this.file.locks.splice(index, 1);
    return 0;
  }

  truncate(size: number): Win32Error {
    if (!this.access.write) return ERROR_ACCESS_DENIED;
    return this.file.resize(size) ? 0 : ERROR_DISK_FULL;
  }

  protected readAllowed(count: number): Uint8Array | Win32Error {
    if (this.isLockedOut(count)) return ERROR_LOCK_VIOLATION;
    const start = Number(this.position);
    const bytes = this.file.bytes.subarray(start, start + count);
    this.position += BigInt(bytes.length);
    this.file.accessed = this.file.disk.clock.now;
    return bytes;
  }

  protected writeAllowed(bytes: Uint8Array): Win32Error {
    if (this.isLockedOut(bytes.length)) return ERROR_LOCK_VIOLATION;
    if (!this.file.write(Number(this.position), bytes)) return ERROR_DISK_FULL;
    this.position += BigInt(bytes.length);
    return 0;
  }

  protected override dispose(): void {
    const { file } = this;
    file.handles.delete(this);
    countSharing(this, -1);
    file.locks = file.locks.filter(({ owner }) => owner !== this);
    if (this.access.delete) file.deletePending = true;
    if (file.deletePending && file.handles.size === 0) discard(file);
  }

  private locksOver(count: number): RangeLock[] {
    return this.file.locks.filter(({ start, end }) => start < this.position + BigInt(count) && this.position < end);
  }

  private isLockedOut(count: number): boolean {
    return this.locksOver(count).some(({ owner }) => owner !== this);
  }
}
