import type { FormatFunction } from './explanation';

export const MAX_LENGTH = 200;
export const BAD_LINK = 'This link does not hold a format that the explainer can open. Ask for it to be sent again.';

/** What a link holds. Published links must keep opening, so the function is named, not numbered. */
export interface ExplainerState {
  function: string;
  /** As typed, with its escapes. */
  format: string;
}

export function functionsOf(kind: string): FormatFunction[] {
  const all: FormatFunction[] = [
    { name: kind, wide: false, dialect: 'standard' },
    { name: `${kind}_s`, wide: false, dialect: 'secure' },
    { name: `w${kind}`, wide: true, dialect: 'standard' },
    { name: `w${kind}_s`, wide: true, dialect: 'secure' },
  ];
  return kind === 'printf' ? [...all, { name: '_printf_p', wide: false, dialect: 'positional' }] : all;
}

export function readExplainerState(state: unknown, kind: string): ExplainerState | undefined {
  const { function: name, format } = (state ?? {}) as Record<string, unknown>;
  const known = functionsOf(kind).find((candidate) => candidate.name === name);
  const fitsField = typeof format === 'string' && format.length <= MAX_LENGTH && !/[\r\n]/.test(format);
  return known && fitsField ? { function: known.name, format } : undefined;
}
