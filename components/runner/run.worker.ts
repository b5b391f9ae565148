import { layers } from 'runref:declarations';
import { Library } from '../../runtime/crt/core/library';
import { runProgram } from '../../runtime/crt/startup/run-program';
import { eventSender } from './event-sender';
import { failureOf, type RunMessage, type RunReply } from './protocol';

const library = new Library(layers);
const reply = (message: RunReply): void => self.postMessage(message);

self.onmessage = ({ data: { wasm, debug, inputs } }: MessageEvent<RunMessage>) => {
  try {
    const module = new WebAssembly.Module(wasm as Uint8Array<ArrayBuffer>);
    reply({ type: 'started' });
    runProgram({
      module,
      library,
      debug,
      inputs,
      inspect: true,
      emit: eventSender((events) => reply({ type: 'events', events })),
    });
  } catch (error) {
    reply(failureOf(`Runref itself failed while running the program: ${failureOf(error).message}`));
  }
};
