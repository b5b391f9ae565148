import type { Chars } from '../../calls/chars';
import type { Crt } from '../../calls/crt';
import { EILSEQ, EINVAL } from '../errno/codes';
import { bytesIn, characterAt, isHalfCharacter, readCharacterSet } from './double-byte';
import type { DoubleByte } from './family';

export interface TokenRequest {
  /** Null to go on from `*context`. */
  string: number;
  delimiters: number;
  /** Where the position is kept between calls. */
  context: number;
}

/** Cuts out the next token, by overwriting the delimiter that ends it. Gives 0 when none is left. */
export function nextToken(crt: Crt, chars: Chars, request: TokenRequest, page?: DoubleByte): number {
  const { memory } = crt;
  const separators = readCharacterSet(memory, chars, request.delimiters, page);
  let position = request.string || memory.readPointer(request.context);
  const current = (): number => characterAt(memory, chars, position, page);

  let character: number;
  while (separators.members.has((character = current()))) position += bytesIn(chars, character);
  if (separators.endsInHalf && character !== 0) crt.errno = EILSEQ;

  const token = position;
  while (character !== 0 && !separators.members.has(character) && !isHalfCharacter(character, page)) {
    position += bytesIn(chars, character);
    character = current();
  }
  if (character !== 0) memory.fill(position, bytesIn(chars, character), 0);
  if (separators.members.has(character)) position += bytesIn(chars, character);
  memory.writePointer(request.context, position);
  return position === token ? 0 : token;
}

/** `nextToken` behind the checks of the secure functions. */
export function nextTokenChecked(crt: Crt, chars: Chars, request: TokenRequest, page: DoubleByte): number {
  const { string, delimiters, context } = request;
  if (context === 0) return crt.invalid('context is null', EINVAL, 0);
  if (delimiters === 0) return crt.invalid('delimiters is null', EINVAL, 0);
  if (string === 0 && crt.memory.readPointer(context) === 0) {
    return crt.invalid('string is null, and there is no saved position to go on from', EINVAL, 0);
  }
  return nextToken(crt, chars, request, page);
}
