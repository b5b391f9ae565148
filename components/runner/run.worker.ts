import { layers } from 'runref:declarations';
import { Library } from '../../runtime/crt/core/library';
import { runProgram } from '../../runtime/crt/startup/run-program';
import type { Emit, RunEvent } from '../../runtime/machine/events';
import { failureOf, type RunMessage, type RunReply } from './protocol';

/** A program may print and then spin for ever, so events go out at once. Only a flood is sent in batches. */
const UNBATCHED_EVENTS = 20_000;
const BATCH_MILLISECONDS = 20;

const library = new Library(layers);
const reply = (message: RunReply): void => self.postMessage(message);

function eventSender(): Emit {
  const pending: RunEvent[] = [];
  let count = 0;
  let lastSent = 0;
  return (event) => {
    pending.push(event);
    const now = performance.now();
    if (++count > UNBATCHED_EVENTS && event.type !== 'end' && now - lastSent < BATCH_MILLISECONDS) return;
    lastSent = now;
    reply({ type: 'events', events: pending.splice(0) });
  };
}

self.onmessage = async ({ data: { wasm, debug, inputs } }: MessageEvent<RunMessage>) => {
  try {
    const module = await WebAssembly.compile(wasm as Uint8Array<ArrayBuffer>);
    reply({ type: 'started' });
    runProgram({ module, library, debug, inputs, inspect: true, emit: eventSender() });
  } catch (error) {
    reply(failureOf(`Runref itself failed while running the program: ${failureOf(error).message}`));
  }
};
