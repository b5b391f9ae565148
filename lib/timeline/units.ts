const trimmed = (value: number, digits: number): number => Number(value.toFixed(digits));

/** Exact to the microsecond, since neighboring moments differ by no more. */
export function formatTime(microseconds: number): string {
  return microseconds < 1000 ? `${trimmed(microseconds, 0)} µs` : `${trimmed(microseconds / 1000, 3)} ms`;
}

export function formatSize(bytes: number): string {
  const units = ['bytes', 'KiB', 'MiB', 'GiB'];
  // The largest unit that says it exactly.
  const power = units.findLastIndex((_, index) => bytes >= 1024 ** index && bytes % 1024 ** index === 0);
  return power > 0 ? `${bytes / 1024 ** power} ${units[power]}` : `${bytes} ${bytes === 1 ? 'byte' : 'bytes'}`;
}

/** A physical address may need more than 32 bits. */
export function formatAddress(address: number): string {
  return `0x${address.toString(16).toUpperCase().padStart(8, '0')}`;
}
