// What the explorer's links hold. Published links must keep opening, so rows are named by type and not by position.
import type { MatrixRow } from './answers';
import type { Concept } from './concept';
import { conceptNamed } from './families';
import type { OwnType } from './own-type';

export const BAD_LINK = 'This link holds something that the concept explorer does not know, so it was not opened.';

export interface Cell {
  row: MatrixRow;
  concept: Concept;
}

function fieldsOf(state: unknown): Record<string, unknown> {
  return typeof state === 'object' && state !== null ? { ...state } : {};
}

export function cellState({ row, concept }: Cell): unknown {
  return { type: row.type, concept: concept.name };
}

export function readCellState(state: unknown, rows: MatrixRow[], concepts: Concept[]): Cell | undefined {
  const fields = fieldsOf(state);
  const row = rows.find(({ type }) => type === fields.type);
  const concept = conceptNamed(fields.concept, concepts);
  return row && concept && { row, concept };
}

export interface OwnTypeState {
  own: OwnType;
  /** The answer that is open. */
  concept?: Concept;
}

export function ownTypeState({ own, concept }: OwnTypeState): unknown {
  return { ...own, concept: concept?.name };
}

export function readOwnTypeState(state: unknown): OwnTypeState | undefined {
  const { type, sentinel, written, definition, concept: name } = fieldsOf(state);
  const isOneLine = (text: unknown): text is string => typeof text === 'string' && !/[\r\n]/.test(text);
  if (!isOneLine(type) || !isOneLine(sentinel) || !isOneLine(written) || typeof definition !== 'string')
    return undefined;
  const concept = conceptNamed(name);
  return concept || name === undefined ? { own: { type, sentinel, written, definition }, concept } : undefined;
}
