import { expect, test } from 'vitest';
import { evaluate, outputOf } from '../../runtime/ranges/evaluate';
import { decodeLink } from '../links/link-format';
import { parseBuilderState } from './builder-state';
import { FIRST_PIPELINE, PRESETS } from './presets';
import { callCounts, logLines } from './step-log';

const FROZEN_LINK =
  '#s=1.eJxVjM0KwjAQhF-lzDleFH_Iq4iHrVlLMEnDZluFkneXVCh6G2a-bxbwm2IODIvsMwefeNdPPjgWGLy8G1hhl21suYyT3JsRfFEYOFKCxbE7defuAgNylHWUAntdkCg29uGDrp-BYu8aPwjTtyIZpshJ2wmq2RzhmaXwb6X05H9jj3qrZh0S7KHWDzP9RVYz';

test('a published link keeps opening', async () => {
  const state = parseBuilderState((await decodeLink(FROZEN_LINK)).widget);
  expect(state?.taken).toBe(3);
  expect(state && outputOf(evaluate(state.pipeline).steps)).toBe('8 7 ');
});

const withAdaptors = (...adaptors: unknown[]) => ({ pipeline: { ...FIRST_PIPELINE, adaptors } });

test.each([
  undefined,
  { pipeline: { ...FIRST_PIPELINE, source: 'deque' } },
  { pipeline: FIRST_PIPELINE, taken: -1 },
  withAdaptors({ name: 'zip' }),
  withAdaptors({ name: 'filter' }),
  withAdaptors({ name: 'filter', lambda: 'square' }),
  withAdaptors({ name: 'take', lambda: 'even' }),
  withAdaptors(...Array(9).fill({ name: 'reverse' })),
])('a link that holds %j is refused', (state) => {
  expect(parseBuilderState(state)).toBeUndefined();
});

test.each([
  ['Even squares', '4 16 ', 'filter 6, transform 2'],
  ['Transform before filter', '4 16 ', 'transform 6, filter 4'],
  ['Reverse after filter', '4 2 ', 'filter 8'],
  ['Split text', '[one] [two] [] [three] ', ''],
  ['Flatten rows', '5 4 3 2 1 ', ''],
])('%s does what the page says', (title, output, calls) => {
  const pipeline = PRESETS[title] ?? expect.unreachable();
  const { steps } = evaluate(pipeline);
  expect([outputOf(steps), callCounts(pipeline, steps)]).toEqual([output, calls]);
});

test('a step shows its result only when the steps inside it are done', () => {
  const pipeline = { ...FIRST_PIPELINE, data: '3', adaptors: FIRST_PIPELINE.adaptors.slice(1, 2) };
  const { steps } = evaluate(pipeline);
  const latest = (taken: number, count: number) =>
    logLines(pipeline, steps, taken, count).map(({ actor, action }) => `${actor} ${action}`);
  expect(latest(4, 2)).toEqual(['transform *it', 'source *it → 3']);
  expect(latest(5, 3)).toEqual(['transform *it → 9', 'source *it → 3', 'transform calls x * x with x = 3 → 9']);
});
