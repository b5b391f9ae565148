import { expect, test } from 'vitest';
import { eitherSignal } from './either-signal';

// Each case lists which signals abort before they are combined, and which after. Node's own `AbortSignal.any` judges.
test.each([
  [[], []],
  [[], [0]],
  [[], [1]],
  [[], [1, 0]],
  [[0], [1]],
  [[1], [0]],
  [[1, 0], []],
])('acts as AbortSignal.any when %j abort before and %j after', (before, after) => {
  const controllers = [new AbortController(), new AbortController()];
  const abort = (index) => controllers[index].abort(`reason ${index}`);
  const signals = controllers.map(({ signal }) => signal);
  before.forEach(abort);
  const [ours, standard] = [eitherSignal(...signals), AbortSignal.any(signals)];
  after.forEach(abort);
  expect([ours.aborted, ours.reason]).toEqual([standard.aborted, standard.reason]);
});
