// The thread behind `consoleInput`.
import { ReadStream } from 'node:tty';
import { workerData } from 'node:worker_threads';
import type { ConsoleReader } from './console-input';

const CTRL_Z = 0x1a;

const { port, isAnswered } = workerData as ConsoleReader;
const keyboard = new ReadStream(0);

/** Ctrl+Z at the start of a line ends the input, as it does for a console that is read as a file. */
function answer(line: Uint8Array = new Uint8Array()): void {
  keyboard.pause();
  port.postMessage(line[0] === CTRL_Z ? new Uint8Array() : Uint8Array.from(line));
  Atomics.store(isAnswered, 0, 1);
  Atomics.notify(isAnswered, 0);
}

keyboard
  .pause()
  .on('data', answer)
  .on('end', answer)
  .on('error', () => answer());
port.on('message', () => (keyboard.readable ? keyboard.resume() : answer()));
