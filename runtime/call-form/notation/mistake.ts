/** Something wrong with C text, worded for the reader. `key` is the field that it came from. */
export class Mistake extends Error {
  key?: string;
}

/** Lays any mistake that `work` finds at a field's door, unless a field within has it already. */
export function blaming<Result>(key: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof Mistake) error.key ??= key;
    throw error;
  }
}
