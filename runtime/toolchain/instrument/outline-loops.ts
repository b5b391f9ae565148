import { ByteWriter } from '../../machine/wasm/bytes';
import { OP, TYPE } from '../../machine/wasm/opcodes';
import type { FunctionBody } from './instrument-function';
import { scanLoops, type LoopScan, type OuterLoop } from './loop-scan';

/** Engines allow 1,000. */
const MAX_PARAMETERS = 900;
/** What an outlined loop returns. A branch out of it gives `firstLabel` plus the label's depth. */
const OUTCOME = { paused: 0, fellThrough: 1, firstLabel: 2 };

function loopAsFunction(code: Uint8Array, { start, end, depth }: OuterLoop, turnsLeft: number): Uint8Array {
  const out = new ByteWriter();
  const leave = (outcome: number): ByteWriter => out.byte(OP.i32Const).signed(outcome).byte(OP.return);
  // These stand in for the blocks around the loop, so that its branches need no change.
  for (let label = 0; label < depth; label++) out.byte(OP.block).byte(TYPE.none);
  out.byte(OP.loop).byte(TYPE.none);
  out.byte(OP.localGet).unsigned(turnsLeft).byte(OP.i32Const).signed(1).byte(OP.i32Sub);
  out.byte(OP.localTee).unsigned(turnsLeft).byte(OP.i32Eqz).byte(OP.if).byte(TYPE.none);
  leave(OUTCOME.paused).byte(OP.end);
  out.append(code.subarray(start + 2, end));
  leave(OUTCOME.fellThrough).byte(OP.end);
  for (let label = 0; label < depth; label++) leave(OUTCOME.firstLabel + label).byte(OP.end);
  return out.bytes;
}

/** Calls the loop's function until it is done, for twice as many turns each time. */
function writeCall(out: ByteWriter, callee: number, { depth }: OuterLoop, turns: number): void {
  out.byte(OP.i32Const).signed(1).byte(OP.localSet).unsigned(turns);
  out.byte(OP.block).byte(TYPE.none).byte(OP.loop).byte(TYPE.none);
  for (let local = 0; local <= turns; local++) out.byte(OP.localGet).unsigned(local);
  out.byte(OP.i32Const).signed(1).byte(OP.i32Shl).byte(OP.localTee).unsigned(turns);
  // Each outcome is also the depth of the label that it leads to.
  const labels = OUTCOME.firstLabel + depth;
  out
    .byte(OP.call)
    .unsigned(callee)
    .byte(OP.brTable)
    .unsigned(labels - 1);
  for (let label = 0; label < labels; label++) out.unsigned(label);
  out.byte(OP.end).byte(OP.end);
}

/** The reader's functions that are reached from an entry point through no loop, and so may be called only once. */
function calledOnce(functions: Map<number, FunctionBody>, entries: number[]): Map<FunctionBody, LoopScan> {
  const found = new Map<FunctionBody, LoopScan>();
  const pending = new Set(entries);
  for (const index of pending) {
    const body = functions.get(index);
    if (!body) continue;
    const scan = scanLoops(body.code, body.ownLocals);
    if (scan.callsOutside.has(index) || scan.callsInLoops.has(index)) continue;
    found.set(body, scan);
    for (const callee of scan.callsOutside) pending.add(callee);
  }
  return found;
}

/**
 * V8 optimizes a hot function only for its next call, so a loop in `main` would stay in baseline code, at half the
 * speed. This moves such loops into functions that return now and then, to be called again.
 * @param functions The reader's, by index. They are changed in place.
 * @returns The new functions, which take the indexes from `firstIndex` on. Each returns an `i32`.
 */
export function outlineLoops(
  functions: Map<number, FunctionBody>,
  entries: number[],
  firstIndex: number,
): FunctionBody[] {
  const added: FunctionBody[] = [];
  for (const [body, { movable }] of calledOnce(functions, entries)) {
    const turns = body.parameters.length + body.locals.length;
    if (movable.length === 0 || turns >= MAX_PARAMETERS) continue;
    body.locals.push(TYPE.i32);
    const parameters = [...body.parameters, ...body.locals];
    const out = new ByteWriter();
    let copied = 0;
    for (const loop of movable) {
      writeCall(out.append(body.code.subarray(copied, loop.start)), firstIndex + added.length, loop, turns);
      added.push({ parameters, locals: [], ownLocals: 0, code: loopAsFunction(body.code, loop, turns) });
      copied = loop.end;
    }
    body.code = out.append(body.code.subarray(copied)).bytes;
  }
  return added;
}
