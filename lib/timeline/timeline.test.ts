import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { axisOf, momentAt, TICK_SPACING } from './axis';
import { historyOf, openingIndex, snapshotAt } from './history';
import { lanesOf } from './lanes';
import { placeMarks } from './mark-layout';
import { stretchesOf } from './memory-layout';
import { narrate } from './narration';
import { withStimulus } from './stimuli';
import { formatAddress, formatSize, formatTime } from './units';
import { excerptOf, isWorthShowing } from './worth-showing';

const threadNamed =
  (thread, name, priority) =>
  (at, state, more = {}) => ({ kind: 'thread', at, thread, name, state, priority, basePriority: priority, ...more });
const low = threadNamed(1, 'low', 160);
const high = threadNamed(2, 'high', 130);
const region = (at, owner, more = {}) => ({
  ...{ kind: 'object', at, id: 7, type: 'region', name: 'region "R"', fields: { owner }, waiters: [] },
  ...more,
});
const memory = (at, ...starts) => ({
  kind: 'memory',
  at,
  areas: [{ name: 'A', start: 0, size: 0x10000, used: starts.map((start) => ({ start, size: 0x1000, label: 'x' })) }],
});

const INHERITANCE = [
  low(0, 'running'),
  region(5, 'low'),
  high(10, 'ready'),
  low(10, 'ready'),
  high(10, 'running'),
  low(15, 'running', { priority: 130 }),
  region(15, 'low', { waiters: [2] }),
  high(15, 'waiting', { waitsFor: 'region "R"' }),
  low(20_000, 'ready'),
  region(20_000, 'high'),
  high(20_000, 'running'),
  region(20_005, 'high', { deleted: true }),
  high(20_005, 'ended'),
  low(20_005, 'running'),
];

describe('history', () => {
  test('changes at one time are one moment', () => {
    expect(historyOf(INHERITANCE).moments.map(({ at }) => at)).toEqual([0, 5, 10, 15, 20_000, 20_005]);
  });

  test.each([
    ['the next thread is reported first', [low(9, 'running'), high(9, 'ended')]],
    ['the next thread is reported last', [high(9, 'ended'), low(9, 'running')]],
  ])('a turn that takes no time is kept when %s', (_, ending) => {
    const { moments } = historyOf([low(0, 'running'), low(9, 'ready'), high(9, 'running'), ...ending]);
    const states = moments.map((_, index) =>
      [...snapshotAt(moments, index).threads.values()].map(({ state }) => state),
    );
    expect(states).toEqual([['running'], ['ready', 'running'], ['running', 'ended']]);
  });

  test('a snapshot has the queues of its moment and no deleted object', () => {
    const { moments } = historyOf(INHERITANCE);
    const queues = moments.map((_, index) => snapshotAt(moments, index).objects.get(7)?.waiters);
    expect(queues).toEqual([undefined, [], [], [2], [], undefined]);
  });

  test('a thread goes by its last name, with its number if that is empty or shared', () => {
    const { names } = historyOf([
      low(0, 'running', { name: '' }),
      low(5, 'running'),
      ...[2, 3].map((thread) => high(5, 'ready', { thread })),
      high(5, 'ready', { thread: 4, name: '' }),
    ]);
    expect([...names.values()]).toEqual(['low', 'high 2', 'high 3', 'thread 4']);
  });

  test('half of a thread switch before the limit is dropped', () => {
    const history = historyOf([high(0, 'running'), low(5, 'running'), { kind: 'truncated', at: 5 }]);
    expect([history.isTruncated, history.moments.length]).toEqual([true, 1]);
  });

  test('the scrubber starts at the fullest memory map, or else at the end', () => {
    const { moments } = historyOf([memory(0, 0), memory(5, 0, 0x2000), memory(5, 0x2000), memory(9)]);
    expect([moments.length, openingIndex(moments)]).toEqual([4, 1]);
    expect(openingIndex(historyOf(INHERITANCE).moments)).toBe(5);
  });
});

describe('lanes', () => {
  const spans = ({ segments }) => segments.map(({ state, from, to }) => `${state} ${from}-${to}`);

  test('follow the states, stop when a thread ends, and show what is inherited', () => {
    const [first, second] = lanesOf(historyOf(INHERITANCE));
    expect(spans(first)).toEqual(['running 0-2', 'ready 2-3', 'running 3-4', 'ready 4-5', 'running 5-6']);
    expect(spans(second)).toEqual(['running 2-3', 'waiting 3-4', 'running 4-5']);
    expect([first.boosts, second.boosts]).toEqual([[{ from: 3, to: 4, priority: 130 }], []]);
  });

  test('a change of priority splits no segment, and a change of state no boost', () => {
    const [lane] = lanesOf(
      historyOf([
        low(0, 'running'),
        low(1, 'running', { priority: 150, basePriority: 150 }),
        low(2, 'running', { priority: 140, basePriority: 150 }),
        low(3, 'ready', { priority: 140, basePriority: 150 }),
        low(4, 'ready', { priority: 130, basePriority: 150 }),
      ]),
    );
    expect(spans(lane)).toEqual(['running 0-3', 'ready 3-5']);
    expect(lane.priorities).toEqual([160, 150]);
    expect(lane.boosts).toEqual([
      { from: 2, to: 4, priority: 140 },
      { from: 4, to: 5, priority: 130 },
    ]);
  });
});

describe('marks', () => {
  const lanes = [{ thread: 1 }, { thread: 2 }];
  const place = (...marks) => {
    const { moments } = historyOf(marks.map((mark, at) => ({ kind: 'message', label: '', at, ...mark })));
    const { hasOutsideRow, placed } = placeMarks(moments, lanes);
    return [hasOutsideRow, placed.map(({ row, toRow, sent }) => [row, toRow, sent])];
  };

  test('a message goes from lane to lane, and a queued one is joined to its own sending', () => {
    const marks = [
      { from: 2, to: 1 },
      { from: 1, ticket: 1 },
      { from: 1, ticket: 2 },
      { to: 2, ticket: 2 },
    ];
    expect(place(...marks)).toEqual([
      false,
      [
        [1, 0, undefined],
        [0, 0, undefined],
        [0, 0, undefined],
        [1, 1, { index: 2, row: 0 }],
      ],
    ]);
  });

  test('what no thread sent comes from a row above the lanes', () => {
    expect(place({ kind: 'interrupt', to: 2 }, { ticket: 1 }, { to: 1, ticket: 1 }, { to: 1 })).toEqual([
      true,
      [
        [0, 2, undefined],
        [0, 0, undefined],
        [1, 1, { index: 1, row: 0 }],
        [0, 1, undefined],
      ],
    ]);
  });
});

describe('the axis', () => {
  test('keeps a 5 µs step visible beside a sleep of a second, which is still the longer', () => {
    const { positions, width, ticks } = axisOf([0, 5, 10, 1_000_000, 1_000_005]);
    const [burst, sleep] = [positions[1] - positions[0], positions[3] - positions[2]];
    expect(burst * width).toBeGreaterThan(8);
    expect(sleep).toBeGreaterThan(4 * burst);
    expect(ticks).toEqual(expect.arrayContaining([0, 3]));
  });

  test('draws 100 ms far longer than 10 ms', () => {
    const [, short, end] = axisOf([0, 10_000, 110_000]).positions;
    expect(end - short).toBeGreaterThan(4 * short);
  });

  test('gives every moment room of its own, and never crowds the labels', () => {
    const steps = fc.array(fc.constantFrom(0, 5, 500, 10_000, 6e8), { maxLength: 150, size: 'max' });
    const property = fc.property(steps, (durations) => {
      const axis = axisOf(durations.reduce((times, step) => [...times, times.at(-1) + step], [0]));
      const gaps = (positions) => positions.slice(1).map((next, index) => (next - positions[index]) * axis.width);
      expect(Math.min(...gaps([...axis.positions, 1]))).toBeGreaterThan(5.99);
      expect(Math.min(...gaps(axis.ticks.map((tick) => axis.positions[tick])))).toBeGreaterThan(TICK_SPACING - 0.01);
      expect(axis.positions.map((position) => momentAt(axis, position + 1e-9))).toEqual([...axis.positions.keys()]);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });
});

describe('the text', () => {
  test('tells of priority inheritance', () => {
    expect(narrate(historyOf(INHERITANCE))).toEqual([
      'low starts at priority 160 and runs',
      'region "R" is created',
      'low loses the CPU but stays ready; high starts at priority 130 and runs',
      'high waits for region "R"; low inherits priority 130 and runs',
      'region "R": owner high; low returns to priority 160 and loses the CPU but stays ready; high runs',
      'region "R" is deleted; high ends; low runs',
    ]);
  });

  test('tells of marks and memory', () => {
    const entries = [
      ...INHERITANCE.slice(0, 5),
      { kind: 'message', at: 20, label: '4 bytes', from: 2, to: 1 },
      memory(30, 0x1000),
      memory(40, 0x2000),
    ];
    expect(narrate(historyOf(entries)).slice(3)).toEqual([
      'message from high to low: 4 bytes',
      '4 KiB at 0x00001000 taken',
      '4 KiB at 0x00001000 freed; 4 KiB at 0x00002000 taken',
    ]);
  });

  test('has exact units', () => {
    expect([0, 995, 1000, 10_005, 2_000_000].map(formatTime)).toEqual([
      '0 µs',
      '995 µs',
      '1 ms',
      '10.005 ms',
      '2000 ms',
    ]);
    expect([1, 1500, 2 ** 20 + 4096, 2 ** 32].map(formatSize)).toEqual(['1 byte', '1500 bytes', '1028 KiB', '4 GiB']);
    expect(formatAddress(2 ** 32)).toBe('0x100000000');
  });
});

describe('what is shown', () => {
  const alone = [low(0, 'running'), region(5, 'low'), memory(5), low(10, 'waiting')];

  test('needs a second thread, a mark or memory in use', () => {
    expect(isWorthShowing([...alone, { kind: 'truncated', at: 20 }])).toBe(false);
    for (const entry of [high(20, 'ready'), { kind: 'interrupt', at: 20, label: 'IRQ 5' }, memory(20, 0)]) {
      expect(isWorthShowing([...alone, entry])).toBe(true);
    }
  });

  test('a page records whole moments up to its budget', () => {
    const sixEntries = JSON.stringify(INHERITANCE.slice(0, 6)).length;
    expect(excerptOf(INHERITANCE, sixEntries)).toEqual([...INHERITANCE.slice(0, 5), { kind: 'truncated', at: 15 }]);
    expect(excerptOf(INHERITANCE, 10_000)).toEqual(INHERITANCE);
    expect(excerptOf(alone, 10_000)).toBeUndefined();
  });
});

test('a memory area is covered from end to end', () => {
  const stretches = stretchesOf(memory(0, 0x3000, 0, 0x4000).areas[0]);
  expect(stretches.map(({ start, size, label }) => [start, size, label])).toEqual([
    [0, 0x1000, 'x'],
    [0x1000, 0x2000, undefined],
    [0x3000, 0x1000, 'x'],
    [0x4000, 0x1000, 'x'],
    [0x5000, 0xb000, undefined],
  ]);
});

test('a new stimulus goes after those of the same time', () => {
  const irq = (atMs, value) => ({ atMs, kind: 'interrupt', value });
  expect(withStimulus([irq(5, '3'), irq(20, '3')], irq(5, '1'))).toEqual([irq(5, '3'), irq(5, '1'), irq(20, '3')]);
});
