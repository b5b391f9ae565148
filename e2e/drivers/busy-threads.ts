// Reads Linux's /proc, because a page cannot see whether a worker that it ended is still running.
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

const SAMPLES = 10;
const SAMPLE_MILLISECONDS = 50;

/** Undefined for a process or thread that has just ended. */
function readStatus(folder: string) {
  try {
    const text = readFileSync(`${folder}/stat`, 'utf8');
    const [state, parent] = text.slice(text.lastIndexOf(')') + 2).split(' ');
    const name = text.slice(text.indexOf('(') + 1, text.lastIndexOf(')'));
    return { name, isRunning: state === 'R', parent: Number(parent) };
  } catch {
    return undefined;
  }
}

function threadsOf(processId: number) {
  try {
    return readdirSync(`/proc/${processId}/task`).map((thread) => `/proc/${processId}/task/${thread}`);
  } catch {
    return [];
  }
}

function withDescendants(root: number) {
  const processes = readdirSync('/proc').map(Number).filter(Boolean);
  const parents = new Map(processes.map((id) => [id, readStatus(`/proc/${id}`)?.parent]));
  const family = new Set([root]);
  for (const member of family) for (const id of processes) if (parents.get(id) === member) family.add(id);
  return [...family];
}

/** The names of the threads that never sleep for half a second. Unlike CPU time, this is the same on a loaded computer. */
export async function busyThreads(rootProcessId: number) {
  let busy = withDescendants(rootProcessId).flatMap(threadsOf);
  for (let sample = 0; sample < SAMPLES && busy.length > 0; sample++) {
    await setTimeout(SAMPLE_MILLISECONDS);
    busy = busy.filter((thread) => readStatus(thread)?.isRunning);
  }
  return busy.flatMap((thread) => readStatus(thread)?.name ?? []);
}

/** Firefox names a worker's thread "DOM Worker", and WebKit "WebCore: Worker". */
export async function busyWorkers(rootProcessId: number) {
  return (await busyThreads(rootProcessId)).filter((name) => name.endsWith(' Worker'));
}
