// Worker threads for compiling. Each keeps its compiler warm, and all share the engine's compiled code for LLVM.
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { SCRIPT_RUNNER } from '../paths';
import type { JOBS } from './jobs';

/** A worker holds a compiler of some 500 MB. */
const MOST_WORKERS = Math.min(availableParallelism(), 8);

type Jobs = typeof JOBS;

export interface JobRequest {
  name: keyof Jobs;
  argument: unknown;
}

export type JobReply = { result: unknown } | { error: unknown };

/** The lowest rank goes first. */
export interface Priority {
  rank: number;
}

export const RANK = { readerIsWaiting: 0, otherJobsAreWaiting: 1, ordinary: 2 };

interface WaitingJob {
  priority: Priority;
  start(worker: Worker): void;
}

const waiting: WaitingJob[] = [];
const idle: Worker[] = [];
let busyCount = 0;

function startWaitingJobs(): void {
  while (waiting.length > 0) {
    const first = waiting.reduce((best, job) => (job.priority.rank < best.priority.rank ? job : best));
    // Some jobs take many seconds, so one more worker stands by for the reader.
    if (busyCount >= MOST_WORKERS + Number(first.priority.rank === RANK.readerIsWaiting)) return;
    waiting.splice(waiting.indexOf(first), 1);
    busyCount++;
    first.start(idle.pop() ?? new Worker(SCRIPT_RUNNER, { argv: ['tools/jobs/job-worker.ts'], execArgv: [] }));
  }
}

/** Moves up the jobs that have this priority, also those that are already waiting. */
export function hurry(priority: Priority, rank: number): void {
  priority.rank = Math.min(priority.rank, rank);
  startWaitingJobs();
}

export async function runJob<Name extends keyof Jobs>(
  name: Name,
  argument: Parameters<Jobs[Name]>[0],
  priority: Priority = { rank: RANK.ordinary },
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  const worker = await new Promise<Worker>((start) => {
    waiting.push({ priority, start });
    startWaitingJobs();
  });
  try {
    worker.ref();
    worker.postMessage({ name, argument } satisfies JobRequest);
    const [reply] = (await once(worker, 'message')) as [JobReply];
    // An idle worker does not keep the process alive.
    worker.unref();
    idle.push(worker);
    if ('error' in reply) throw reply.error;
    return reply.result as Awaited<ReturnType<Jobs[Name]>>;
  } finally {
    busyCount--;
    startWaitingJobs();
  }
}

/** Frees their memory. A later job starts a new one. */
export async function endIdleWorkers(): Promise<void> {
  await Promise.all(idle.splice(0).map((worker) => worker.terminate()));
}
