import { expect, test, vi } from 'vitest';
import { standaloneCrt } from '../../crt/startup/standalone';
import { kernelOf } from '../kernel/kernel';
import { physicalMemoryOf } from './physical-memory';

test('the timeline is shown each change of the map, with a long list of blocks cut short', () => {
  const kernel = kernelOf(standaloneCrt());
  const emit = vi.spyOn(kernel.crt.system, 'emit');
  const usedInFirstArea = () => {
    const event = emit.mock.lastCall?.[0];
    return event?.type === 'timeline' && event.entry.kind === 'memory' ? event.entry.areas[0]?.used : undefined;
  };
  const physical = physicalMemoryOf(kernel);
  const block = physical.allocate(5000, 'ring');
  expect(usedInFirstArea()).toEqual([{ start: 0x4000_0000, size: 8192, label: 'ring' }]);
  physical.free(block);
  expect(usedInFirstArea()).toEqual([]);
  for (let count = 0; count < 100; count++) physical.allocate(1, 'page');
  expect(usedInFirstArea()?.slice(40)).toMatchObject([{ start: 0x4002_8000, size: 60 * 4096 }]);
});
