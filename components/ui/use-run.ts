import { useEffect, useRef, useState } from 'react';
import type { Draft, ExampleData } from '../../lib/example/example-data';
import type { RunState } from '../../lib/example/run-state';
import type { ProgramSource } from '../../runtime/toolchain/source';
import { useAssets } from './assets-context';
import { explainNotDownloaded } from './use-lazy';

const loadRunner = () => import('../../lib/example/run-example').catch(explainNotDownloaded);

export interface Run {
  state: RunState;
  /** For a hover or focus: gets ready to run this, without the compiler. */
  prepare(source: ProgramSource): void;
  start(draft: Draft): Promise<void>;
  stop(): void;
  /** Back to the build's own run. */
  clear(): void;
}

export function useRun(example: ExampleData): Run {
  const assets = useAssets();
  const recorded: RunState = { phase: 'idle', draft: example, result: example.recorded };
  const [state, setState] = useState(recorded);
  const active = useRef<AbortController>(undefined);
  useEffect(() => () => active.current?.abort(), []);

  function prepare(source: ProgramSource): void {
    loadRunner().then(
      (runner) => runner.prepare(assets, example, source),
      () => {},
    );
  }

  async function start(draft: Draft): Promise<void> {
    active.current?.abort();
    const controller = (active.current = new AbortController());
    const { signal } = controller;
    // A run that has been replaced must not draw over its successor.
    const update = (change: Partial<RunState>): void => {
      if (active.current === controller) setState({ phase: 'running', draft, ...change });
    };
    try {
      update({});
      await (await loadRunner()).runExample({ assets, example, draft, signal, update });
    } catch (error) {
      update({
        phase: 'done',
        failure: signal.aborted ? 'Stopped before the program started.' : (error as Error).message,
      });
    }
  }

  function clear(): void {
    active.current?.abort();
    active.current = undefined;
    setState(recorded);
  }

  return { state, prepare, start, stop: () => active.current?.abort(), clear };
}
