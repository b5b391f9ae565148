import type { FormState, Override } from '../../runtime/call-form/model';
import { LIMITS } from '../../runtime/machine/limits';
import { askWorker } from '../runner/worker-pool';
import type { Answer, FormReply } from './protocol';

/** Waiting this long for a call that is no longer wanted costs about as much as starting a new worker. */
const PATIENCE_MILLISECONDS = 250;

export type Update = { state: FormState } & ({ answer: Answer } | { isSlow: true } | { trouble: string });

/** Keeps one worker on the newest state. States that arrive while it is busy replace each other. */
export class FormClient {
  private wanted?: FormState;
  private job?: { stop: AbortController; isSlow: boolean };

  constructor(
    private readonly url: string,
    private readonly overrides: Override[],
    private readonly onUpdate: (update: Update) => void,
  ) {}

  ask(state: FormState): void {
    this.wanted = state;
    if (!this.job) void this.work();
    else if (this.job.isSlow) this.job.stop.abort();
  }

  stop(): void {
    this.job?.stop.abort('You stopped the call before it returned.');
  }

  private async work(): Promise<void> {
    for (let state = this.wanted; state; state = this.wanted) {
      this.wanted = undefined;
      await this.evaluate(state);
    }
    this.job = undefined;
  }

  private async evaluate(state: FormState): Promise<void> {
    const job = (this.job = { stop: new AbortController(), isSlow: false as boolean });
    const { stop } = job;
    const timers: ReturnType<typeof setTimeout>[] = [];
    const onSlow = (): void => {
      job.isSlow = true;
      if (this.wanted) stop.abort();
      else this.onUpdate({ state, isSlow: true });
    };
    const tooLong = `The call was still running after ${LIMITS.runSeconds} seconds, so it was stopped.`;
    try {
      const request = { state, overrides: this.overrides };
      const answer = await askWorker<FormReply, Answer>(this.url, request, stop.signal, (reply) => {
        if (reply.type === 'answer') return reply.answer;
        timers.push(setTimeout(onSlow, PATIENCE_MILLISECONDS));
        timers.push(setTimeout(() => stop.abort(tooLong), LIMITS.runSeconds * 1000));
        return undefined;
      });
      this.onUpdate({ state, answer });
    } catch (error) {
      const failure = timers.length > 0 ? `Runref itself failed in this call: ${(error as Error).message}` : undefined;
      const trouble =
        typeof error === 'string'
          ? error
          : (failure ?? 'The runtime could not be downloaded. Check the connection, then change a field to try again.');
      if (!this.wanted) this.onUpdate({ state, trouble });
    } finally {
      timers.forEach(clearTimeout);
    }
  }
}
