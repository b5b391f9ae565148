import { withBase } from '../pages/base-path';
import { NameIndex } from './name-index';
import type { Indexes } from './search';
import type { NamesFile, Passage, SearchUrls } from './search-files';
import { TextIndex } from './text-index';

export interface SearchState {
  indexes?: Indexes;
  status: 'loading' | 'ready' | 'failed';
}

const SLICE_MILLISECONDS = 6;
const RETRY_MILLISECONDS = [1000, 3000, 10_000];

async function download<Data>(url: string): Promise<Data> {
  const response = await fetch(withBase(url));
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return (await response.json()) as Data;
}

/** A timer would wait 4 ms each time, and a second in a background tab. */
function nextTask(): Promise<unknown> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

/** Lets keystrokes in between slices of the work. */
async function inSlices(steps: Generator<void>): Promise<void> {
  for (let isDone = false; !isDone;) {
    await nextTask();
    const end = performance.now() + SLICE_MILLISECONDS;
    do isDone = steps.next().done === true;
    while (!isDone && performance.now() < end);
  }
}

/** Fetches and indexes the two search files, once for a page. After a failure it keeps what it has and tries again. */
export class SearchLoader {
  private state: SearchState = { status: 'loading' };
  private readonly listeners = new Set<() => void>();
  private isBusy = false;
  private failures = 0;

  constructor(private readonly urls: SearchUrls) {}

  readonly snapshot = (): SearchState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly load = (): void => {
    if (this.isBusy || this.state.status === 'ready') return;
    this.isBusy = true;
    this.fill()
      .then(
        () => this.update({ status: 'ready' }),
        () => {
          this.update({ status: 'failed' });
          const delay = RETRY_MILLISECONDS[this.failures++];
          if (delay) setTimeout(this.load, delay);
        },
      )
      .finally(() => (this.isBusy = false));
  };

  private async fill(): Promise<void> {
    const text = this.state.indexes?.text ?? (await this.loadNames());
    await inSlices(text.addPassages(await download<Passage[]>(this.urls.text)));
  }

  private async loadNames(): Promise<TextIndex> {
    const file = await download<NamesFile>(this.urls.names);
    const [names, text] = [new NameIndex(file), new TextIndex(file)];
    this.update({ indexes: { names }, status: 'loading' });
    await inSlices(text.addPages());
    this.update({ indexes: { names, text } });
    return text;
  }

  private update(change: Partial<SearchState>): void {
    this.state = { ...this.state, ...change };
    this.listeners.forEach((listener) => listener());
  }
}
