import { expect, test } from 'vitest';
import { STANDARD_TYPES } from '../../tools/build/standard-types';
import { decodeLink } from '../links/link-format';
import { conceptNamed, FAMILIES } from './families';
import { ownTypeState, readCellState, readOwnTypeState } from './link-state';
import { STARTER } from './own-type';

const ROWS = STANDARD_TYPES.range.map((subject) => ({ ...subject, answers: {} }));

// These two links must open for ever.
test('a published link to a cell opens', async () => {
  const { example, widget } = await decodeLink(
    '#s=1.eJwtzFEKgCAQBcC7vG-7gERXEdFNFkxFF6zEu0fR_zADdNqjRIJGtSnQ4nJyVKRBobMPJNADcpVX7Ll2W72J3GTlJBsUfg-Nxjd58y2Y8wGqxCAkz',
  );
  const cell = readCellState(widget, ROWS, FAMILIES.range);
  expect([example, cell?.row.type, cell?.concept.name]).toEqual(['range-concepts', 'forward_list<int>', 'sized_range']);
});

test('a published link to a reader’s type opens', async () => {
  const { example, widget } = await decodeLink(
    '#s=1.eJwlykEOwiAUhOGrkFmpqRegu94E6ZS8pD5I-7Qawt0Ndjff5K_gJzzLSnjkQ-_2LcSAQ-ZEg6_4Hx5TSBiwU02UKzx6tIkZ9cTMRVRMcvdu2yuam0Jy1YnazT2YRC_X8RR17ruNGBCzRhaDx1t4oLUf6gcvlQz',
  );
  expect(example).toBe('own-type');
  expect(readOwnTypeState(widget)).toEqual({
    own: { type: 'Bag', sentinel: '', written: '', definition: 'struct Bag { int* begin(); int* end(); };' },
    concept: conceptNamed('view'),
  });
});

test('a type with no answer open survives a link', () => {
  expect(readOwnTypeState(JSON.parse(JSON.stringify(ownTypeState({ own: STARTER }))))).toEqual({ own: STARTER });
});

test.each([
  undefined,
  null,
  'view',
  { type: 'nothing', concept: 'view' },
  { type: 'string', concept: 'input_iterator' },
])('%j is no cell of the range matrix', (state) => expect(readCellState(state, ROWS, FAMILIES.range)).toBeUndefined());

test.each([{ definition: 7 }, { sentinel: undefined }, { concept: 'toString' }, { type: 'int;\nhidden' }])(
  'a type with %j is refused',
  (change) => expect(readOwnTypeState({ ...STARTER, ...change })).toBeUndefined(),
);
