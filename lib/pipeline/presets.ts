import type { Pipeline } from '../../runtime/ranges/pipeline';

const EVEN = { name: 'filter', lambda: 'even' } as const;
const SQUARE = { name: 'transform', lambda: 'square' } as const;
const TAKE_TWO = { name: 'take', argument: '2' } as const;

export const FIRST_PIPELINE: Pipeline = {
  source: 'vector',
  data: '1 2 3 4 5 6 7 8',
  adaptors: [EVEN, SQUARE, TAKE_TWO],
};

/** The page's text refers to these by title. */
export const PRESETS: Record<string, Pipeline> = {
  'Even squares': FIRST_PIPELINE,
  'Transform before filter': { source: 'vector', data: '1 2 3 4', adaptors: [SQUARE, EVEN] },
  'Reverse after filter': { source: 'list', data: '1 2 3 4', adaptors: [EVEN, { name: 'reverse' }] },
  'Take from a stream': { source: 'istream', data: '1 2 3 4', adaptors: [TAKE_TWO] },
  'Split text': { source: 'string_view', data: 'one,two,,three', adaptors: [{ name: 'split', argument: "','" }] },
  'Flatten rows': { source: 'nested', data: '1 2; ; 3 4 5', adaptors: [{ name: 'join' }, { name: 'reverse' }] },
  'A loop that never ends': {
    source: 'unbounded',
    data: '1',
    adaptors: [{ name: 'filter', lambda: 'less', argument: '3' }, TAKE_TWO],
  },
  'Reverse a forward_list': { source: 'forward_list', data: '1 2 3', adaptors: [{ name: 'reverse' }] },
};

/** By content, so that a preset that arrives in a link is still named. */
export function presetTitle(pipeline: Pipeline): string | undefined {
  const contentOf = ({ source, data, adaptors }: Pipeline): string =>
    JSON.stringify([source, data, adaptors.map(({ name, lambda, argument }) => [name, lambda, argument])]);
  return Object.entries(PRESETS).find(([, preset]) => contentOf(preset) === contentOf(pipeline))?.[0];
}
