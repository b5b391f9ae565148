// The programs that interpreter.c runs. There are two semaphores, mailboxes and regions, and one mutex.

const ACTIONS = [
  ...['take', 'give', 'send', 'receive', 'sleep', 'suspend', 'resume', 'priority'],
  ...['enter', 'leave', 'lock', 'unlock'],
] as const;

export const INITIAL_UNITS = 1;
export const MAX_UNITS = 4;

export interface Step {
  action: (typeof ACTIONS)[number];
  /** A thread, or an object: 0 is the one with a FIFO queue, and 1 the one with a priority queue. */
  target: number;
  /** Units, a message or a priority. */
  amount: number;
  /** A time in 10 ms ticks, or -1 for no limit. */
  ticks: number;
}

export type Script = { priority: number; steps: Step[] }[];

export function scriptText(script: Script): string {
  const threads = script.flatMap(({ priority, steps }) => [
    priority,
    steps.length,
    ...steps.flatMap(({ action, target, amount, ticks }) => [ACTIONS.indexOf(action), target, amount, ticks]),
  ]);
  return `${[INITIAL_UNITS, MAX_UNITS, script.length, ...threads].join(' ')}\n`;
}
