// The data model is that of 32-bit Windows. `int` and `long` have 32 bits on every Windows, so they are not part of it.

/** The width of a pointer, and so of `intptr_t`, `ptrdiff_t` and a `HANDLE`. */
export const POINTER_BYTES = 4;
export const POINTER_BITS = POINTER_BYTES * 8;

/** The width of `size_t`. */
export const SIZE_BYTES = POINTER_BYTES;
export const SIZE_MAX = 2 ** (SIZE_BYTES * 8) - 1;

/** The least room that a variadic argument takes. */
export const ARGUMENT_SLOT_BYTES = POINTER_BYTES;

/** An integer cast to a pointer or a handle, as in `(HANDLE)-1`. */
export function castToPointer(value: number): number {
  return value >>> 0;
}

/** An integer cast to `size_t`, so that a negative difference wraps around. */
export function castToSize(value: number): number {
  return value >>> 0;
}

/** How a pointer or a `size_t` lies in memory. Other code uses `Memory`, which checks the address first. */
export function getPointerSized(view: DataView, address: number): number {
  return view.getUint32(address, true);
}

export function setPointerSized(view: DataView, address: number, value: number): void {
  view.setUint32(address, value, true);
}
