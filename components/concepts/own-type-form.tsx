import { useMemo, useState, type ReactNode } from 'react';
import { DraftKeeper } from '../drafts/draft-keeper';
import { useHadDrafts } from '../drafts/draft-keys';
import { useWork } from '../drafts/use-work';
import { CodeArea } from '../example/code-area';
import { isSameSource, type ExampleData } from '../example/example-data';
import frame from '../example/example.module.css';
import { Notice } from '../example/notice';
import { useLazy } from '../example/use-lazy';
import { useRun } from '../example/use-run';
import { useShare } from '../links/use-share';
import { useWidgetLink } from '../links/use-widget-link';
import { useIsInteractive } from '../site/use-is-interactive';
import type { Answers } from './answers';
import type { Concept } from './concept';
import styles from './concepts.module.css';
import { BAD_LINK, ownTypeState, readOwnTypeState } from './link-state';
import { errorsFor, FIELD_LABELS, programFor, STARTER, type OwnType } from './own-type';
import { OwnTypeResult } from './own-type-result';

const ID = 'own-type';
const loadEditor = () => import('../example/editor');
const PLACEHOLDERS = { type: 'std::vector<bool>', sentinel: 'the same type', written: 'int' };
const FIELDS = ['type', 'sentinel', 'written'] as const;

const NOTHING_PREBUILT: ExampleData = {
  id: ID,
  source: { code: '', language: 'cpp', target: 'std', debug: false },
  inputs: {},
};

function isSame(a: OwnType, b: OwnType): boolean {
  return a.definition === b.definition && FIELDS.every((field) => a[field] === b[field]);
}

function readOwnType(stored: unknown): OwnType | undefined {
  return readOwnTypeState(stored)?.own;
}

export function OwnTypeForm({ starterAnswers }: { starterAnswers: Answers }): ReactNode {
  const work = useWork(STARTER, isSame);
  const own = work.value;
  const editor = useLazy(loadEditor);
  const [open, setOpen] = useState<Concept>();
  const run = useRun(NOTHING_PREBUILT);
  const share = useShare();
  const isInteractive = useIsInteractive();

  const root = useWidgetLink(ID, (state) => {
    const linked = readOwnTypeState(state);
    if (!linked) return work.tell(BAD_LINK);
    work.openLink(linked.own, 'This type came from a link. Press Check to ask the compiler about it.');
    setOpen(linked.concept);
  });

  const source = useMemo(() => programFor(own), [own]);
  const current = isSameSource(run.state.draft.source, source) ? run.state : undefined;
  const reported = current?.result?.diagnostics;
  const errors = useMemo(() => reported && errorsFor(own, reported), [own, reported]);
  const isBusy = run.state.phase === 'compiling' || run.state.phase === 'running';

  function check(): void {
    if (own.type.trim() === '') return work.tell('Enter the type to check in the Type field.');
    work.tell('');
    void run.start({ source, inputs: {} });
  }

  function reset(): void {
    run.clear();
    work.reset();
    setOpen(undefined);
  }

  function setDefinition(definition: string): void {
    work.change((before) => ({ ...before, definition }));
  }

  const button = (label: string, onClick: () => void, className = 'button'): ReactNode => (
    <button type="button" className={className} disabled={!isInteractive} onClick={onClick}>
      {label}
    </button>
  );
  return (
    <div
      ref={root}
      className={frame.example}
      role="group"
      aria-label="Your own type"
      data-opens-example={ID}
      data-state={current?.phase ?? 'idle'}
    >
      <div className={frame.toolbar}>
        <span className={frame.title}>
          <strong>Definition</strong> <span>C++23 · libc++</span>
        </span>
        <div className={frame.buttons}>
          {isBusy && button('Stop', run.stop, 'button danger')}
          {button('Check', check, 'button primary')}
          {button(
            'Share',
            () => void share({ example: ID, widget: ownTypeState({ own, concept: open }) }).then(work.tell),
          )}
          {button('Reset', reset)}
        </div>
      </div>
      <Notice work={work}>
        <DraftKeeper id={ID} work={work} hadDrafts={useHadDrafts(ID)} read={readOwnType} />
      </Notice>
      <CodeArea code={own.definition} isEditing isPlain={editor === 'failed'} onChange={setDefinition}>
        {typeof editor === 'object' && (
          <editor.Editor
            code={own.definition}
            focusRequests={0}
            diagnostics={errors}
            onChange={setDefinition}
            onRun={check}
          />
        )}
      </CodeArea>
      <div className={styles.fields}>
        {FIELDS.map((field) => (
          <label key={field}>
            {FIELD_LABELS[field]}
            <input
              value={own[field]}
              placeholder={PLACEHOLDERS[field]}
              readOnly={!isInteractive}
              spellCheck={false}
              autoCapitalize="off"
              autoComplete="off"
              onChange={({ target }) => work.change((before) => ({ ...before, [field]: target.value }))}
              onKeyDown={({ key }) => key === 'Enter' && check()}
            />
          </label>
        ))}
      </div>
      <OwnTypeResult
        own={own}
        run={current}
        recorded={isSame(own, STARTER) ? starterAnswers : undefined}
        open={open}
        onOpen={setOpen}
      />
    </div>
  );
}
