// The timeline in words: its text equivalent, and what the scrubber says at each stop.
import type { MarkEntry, MemoryEntry, ObjectEntry, ThreadEntry } from '../../runtime/machine/timeline-events';
import { advance, emptySnapshot, nameOf, type History } from './history';
import { isInheriting } from './lanes';
import { formatAddress, formatSize } from './units';

export function describeMark({ kind, label, from, to }: MarkEntry, names: History['names']): string {
  const sender = from === undefined ? '' : ` from ${nameOf(names, from)}`;
  const receiver = to === undefined ? '' : ` to ${nameOf(names, to)}`;
  return `${kind}${sender}${receiver}: ${label}`;
}

function stateChange(now: ThreadEntry, before?: ThreadEntry): string | undefined {
  if (now.state === before?.state && now.waitsFor === before.waitsFor) return undefined;
  if (now.state === 'waiting') return now.waitsFor ? `waits for ${now.waitsFor}` : 'waits';
  if (now.state === 'ready') return before?.state === 'running' ? 'loses the CPU but stays ready' : 'is ready';
  return { running: 'runs', suspended: 'is suspended', ended: 'ends' }[now.state];
}

function priorityChange(now: ThreadEntry, before?: ThreadEntry): string | undefined {
  if (!before) return `starts at priority ${now.priority}`;
  if (now.state === 'ended') return undefined;
  if (now.basePriority !== before.basePriority) return `is given priority ${now.basePriority}`;
  if (now.priority === before.priority) return undefined;
  return `${isInheriting(now) ? 'inherits' : 'returns to'} priority ${now.priority}`;
}

function threadChanges(name: string, now: ThreadEntry, before?: ThreadEntry): string[] {
  const changes = [priorityChange(now, before), stateChange(now, before)].filter(Boolean);
  if (changes.length > 0) return [`${name} ${changes.join(' and ')}`];
  return now.name === before?.name ? [] : [`${name} gets its name`];
}

/** Its queue is left out: the threads' own changes tell that. */
function objectChanges(now: ObjectEntry, before?: ObjectEntry): string[] {
  if (now.deleted) return [`${now.name} is deleted`];
  if (!before) return [`${now.name} is created`];
  const fields = Object.entries(now.fields)
    .filter(([field, value]) => value !== before.fields[field])
    .map(([field, value]) => `${field} ${value}`);
  return [
    ...(now.name === before.name ? [] : [`${before.name} is now ${now.name}`]),
    ...(fields.length > 0 ? [`${now.name}: ${fields.join(', ')}`] : []),
  ];
}

function blocksOf(memory?: MemoryEntry): Set<string> {
  return new Set(
    memory?.areas.flatMap(({ used }) =>
      used.map(({ start, size }) => `${formatSize(size)} at ${formatAddress(start)}`),
    ),
  );
}

function memoryChanges(now: MemoryEntry, before?: MemoryEntry): string[] {
  const [blocks, earlier] = [blocksOf(now), blocksOf(before)];
  return [
    ...[...earlier].filter((block) => !blocks.has(block)).map((block) => `${block} freed`),
    ...[...blocks].filter((block) => !earlier.has(block)).map((block) => `${block} taken`),
  ];
}

/** A line for each moment, with causes before effects: the thread that gets the CPU comes last. */
export function narrate({ moments, names }: History): string[] {
  const before = emptySnapshot();
  return moments.map((moment, index) => {
    const threads = [...moment.threads.values()].sort(
      (a, b) => Number(a.state === 'running') - Number(b.state === 'running'),
    );
    // What exists at the first moment is the kernel's own doing, not the program's.
    const objects = index === 0 ? [] : [...moment.objects.values()];
    const changes = [
      ...moment.marks.map((mark) => describeMark(mark, names)),
      ...(moment.memory ? memoryChanges(moment.memory, before.memory) : []),
      ...objects.flatMap((object) => objectChanges(object, before.objects.get(object.id))),
      ...threads.flatMap((now) => threadChanges(nameOf(names, now.thread), now, before.threads.get(now.thread))),
    ];
    advance(before, moment);
    return changes.join('; ') || 'no thread changes state';
  });
}
