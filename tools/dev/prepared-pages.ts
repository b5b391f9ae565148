import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { SCRIPT_RUNNER } from '../paths';
import { messageOf } from '../problems';
import type { PrepareRequest } from './preparer';

/** Keeps the pages' data up to date, on a thread that can be started afresh when the code that it runs changes. */
export class PreparedPages {
  private worker?: Worker;
  private workerIsStale = false;
  private changed: string[] = [];
  private previous: Promise<unknown> = Promise.resolve();

  noteContentChange(path: string): void {
    this.changed.push(path);
  }

  noteCodeChange(): void {
    this.workerIsStale = true;
  }

  /** Resolves to what is wrong with the page, if anything is. */
  prepare(url: string): Promise<string | undefined> {
    const turn = this.previous.then(() => this.ask(url));
    this.previous = turn;
    return turn;
  }

  private async ask(url: string): Promise<string | undefined> {
    if (this.workerIsStale) {
      this.workerIsStale = false;
      await this.worker?.terminate();
      this.worker = undefined;
    }
    this.worker ??= new Worker(SCRIPT_RUNNER, { argv: ['tools/dev/preparer.ts'] });
    this.worker.postMessage({ url, changed: this.changed.splice(0) } satisfies PrepareRequest);
    try {
      return ((await once(this.worker, 'message')) as [string | undefined])[0];
    } catch (error) {
      this.workerIsStale = true;
      return messageOf(error);
    }
  }
}
