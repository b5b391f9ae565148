import { ByteReader } from '../../machine/wasm/bytes';
import { OP, TYPE } from '../../machine/wasm/opcodes';
import { readImmediate } from './instruction';

/** A loop that lies in no other. */
export interface OuterLoop {
  /** Offsets of its `loop` instruction, and of what follows its `end`. */
  start: number;
  end: number;
  /** How many blocks enclose it. */
  depth: number;
}

export interface LoopScan {
  /** The loops that can run as functions of their own: they hand no value to the code around them. */
  movable: OuterLoop[];
  callsInLoops: Set<number>;
  callsOutside: Set<number>;
}

interface Candidate extends OuterLoop {
  isMovable: boolean;
  written: Set<number>;
}

/**
 * Unoptimized code keeps its variables in memory and gives each temporary a local, so a local that only one loop uses
 * carries nothing from one turn to the next.
 * @param ownLocals The locals from this index on belong to inserted checks, and hold nothing for long.
 */
export function scanLoops(code: Uint8Array, ownLocals: number): LoopScan {
  const reader = new ByteReader(code);
  const [callsInLoops, callsOutside, usedOutside] = [new Set<number>(), new Set<number>(), new Set<number>()];
  const loops: Candidate[] = [];
  const lastUser = new Map<number, Candidate>();
  const blockTypes: number[] = [];
  let loop: Candidate | undefined;
  let hasHandler = false;
  while (!reader.atEnd) {
    const start = reader.at;
    const opcode = reader.byte();
    const immediate = readImmediate(reader, opcode);
    if (opcode === OP.block || opcode === OP.loop || opcode === OP.if || opcode === OP.try) {
      blockTypes.push(immediate);
      hasHandler ||= opcode === OP.try;
      if (opcode !== OP.loop || loop) continue;
      const isMovable = blockTypes.every((type) => type === TYPE.none);
      loops.push((loop = { start, end: 0, depth: blockTypes.length - 1, isMovable, written: new Set() }));
    } else if (opcode === OP.end || opcode === OP.delegate) {
      blockTypes.pop();
      if (loop?.depth !== blockTypes.length) continue;
      loop.end = reader.at;
      loop = undefined;
    } else if (opcode === OP.call) (loop ? callsInLoops : callsOutside).add(immediate);
    else if (opcode === OP.return && loop) loop.isMovable = false;
    else if (opcode >= OP.localGet && opcode <= OP.localTee && immediate < ownLocals) {
      if (!loop || (lastUser.get(immediate) ?? loop) !== loop) usedOutside.add(immediate);
      if (!loop) continue;
      lastUser.set(immediate, loop);
      if (opcode !== OP.localGet) loop.written.add(immediate);
      else if (!loop.written.has(immediate)) usedOutside.add(immediate);
    }
  }
  const movable = loops.filter(
    ({ isMovable, written }) => isMovable && ![...written].some((local) => usedOutside.has(local)),
  );
  return { movable: hasHandler ? [] : movable, callsInLoops, callsOutside };
}
