'use client';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { libraryFor } from '../../runtime/toolchain/source';
import { isStateLink } from '../links/link-prefix';
import { useOpenedLink } from '../links/opened-link';
import { useShare } from '../links/use-share';
import { useAssets } from '../runner/assets-context';
import { warmUp } from '../runner/worker-pool';
import { StimulusEditor } from '../timeline/stimulus-editor';
import { CodeArea } from './code-area';
import { withCode } from './detect-platform';
import { isSameDraft, isSameSource, withStimuli, type Draft, type ExampleData } from './example-data';
import styles from './example.module.css';
import { InputsSummary } from './inputs-summary';
import { OutputPanel } from './output-panel';
import { Settings } from './settings';
import { Toolbar } from './toolbar';
import { useDraft } from './use-draft';
import { useRun } from './use-run';

interface ExampleProps {
  example: ExampleData;
  title?: string;
  /** The playground: full size, with the editor always open. */
  fullSize?: boolean;
  /** Each change to a number above 0 runs the example. */
  runRequests?: number;
}

export function Example({ example, title, fullSize = false, runRequests = 0 }: ExampleProps): ReactNode {
  const { draft, isEdited, change, replace, undo } = useDraft(example);
  const run = useRun(example);
  const assets = useAssets();
  const share = useShare();
  const element = useRef<HTMLDivElement>(null);
  const [editRequests, setEditRequests] = useState(0);
  const [notice, setNotice] = useState('');
  const original: Draft = { source: example.source, inputs: example.inputs };
  const isEditing = fullSize || editRequests > 0 || !isSameSource(draft.source, example.source);

  const openedLink = useOpenedLink();
  const link = openedLink?.example === example.id ? openedLink : undefined;
  const [appliedLink, setAppliedLink] = useState<typeof link>();
  if (link && link !== appliedLink) {
    setAppliedLink(link);
    replace(link.draft ?? original);
    setNotice(link.draft ? 'This code came from a link. Press Run to see what it does.' : '');
  }
  useEffect(() => {
    if (link && !fullSize) element.current?.scrollIntoView();
  }, [link, fullSize]);

  function start(next = draft): void {
    setNotice('');
    void run.start(next);
  }
  const startOnRequest = useEffectEvent(() => void run.start(draft));
  useEffect(() => {
    if (runRequests > 0) startOnRequest();
  }, [runRequests]);

  function reset(): void {
    replace(original);
    run.clear();
    setEditRequests(0);
    setNotice(isEdited ? 'The original is back.' : '');
    if (isEdited && isStateLink(location.hash)) history.replaceState(history.state, '', location.pathname);
  }

  function runAtRealTime(): void {
    const next = { ...draft, inputs: { ...draft.inputs, clock: new Date().toISOString() } };
    change(() => next);
    start(next);
  }

  function prepare(): void {
    warmUp(assets.runWorkers[libraryFor(draft.source.target)]);
  }

  const isBusy = run.state.phase === 'compiling' || run.state.phase === 'running';
  const isStale = !isBusy && !isSameDraft(run.state.draft, draft);
  const diagnostics = isSameSource(run.state.draft.source, draft.source) ? run.state.result?.diagnostics : undefined;
  return (
    <div
      ref={element}
      id={`example-${example.id}`}
      className={fullSize ? `${styles.example} ${styles.fullSize}` : styles.example}
      role="group"
      aria-label={title ?? 'Example'}
      data-example={example.id}
      data-state={isStale ? 'idle' : run.state.phase}
      onPointerEnter={prepare}
      onFocus={prepare}
    >
      <Toolbar
        title={title}
        source={draft.source}
        notice={notice}
        onRun={() => start()}
        onStop={isBusy ? run.stop : undefined}
        onEdit={() => setEditRequests(editRequests + 1)}
        onShare={() =>
          void share({ example: example.id, draft: isEdited || fullSize ? draft : undefined }).then(setNotice)
        }
        onReset={reset}
        onUndo={undo && (() => (undo(), setNotice('')))}
      />
      <div className={styles.source}>
        <CodeArea
          example={example}
          code={draft.source.code}
          isEditing={isEditing}
          focusRequests={editRequests}
          diagnostics={diagnostics}
          onChange={(code) => change((current) => ({ ...current, source: withCode(current.source, code) }))}
          onRun={() => start()}
        />
        {isEditing ? <Settings draft={draft} onChange={change} /> : <InputsSummary inputs={draft.inputs} />}
        {draft.source.target === 'intime' && (
          <StimulusEditor
            stimuli={draft.inputs.stimuli ?? []}
            onChange={(stimuli) => change((current) => withStimuli(current, stimuli))}
          />
        )}
      </div>
      <OutputPanel state={run.state} isStale={isStale} expanded={fullSize} onRealTime={runAtRealTime} />
    </div>
  );
}
