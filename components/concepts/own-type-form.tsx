import { useMemo, useState, type ReactNode } from 'react';
import { CodeArea } from '../example/code-area';
import { isSameSource, type ExampleData } from '../example/example-data';
import frame from '../example/example.module.css';
import { useIsInteractive } from '../example/toolbar';
import { useRun } from '../example/use-run';
import { isStateLink } from '../links/link-prefix';
import { useShare } from '../links/use-share';
import { useWidgetLink } from '../links/use-widget-link';
import type { Answers } from './answers';
import type { Concept } from './concept';
import styles from './concepts.module.css';
import { BAD_LINK, ownTypeState, readOwnTypeState } from './link-state';
import { errorsFor, FIELD_LABELS, programFor, STARTER, type OwnType } from './own-type';
import { OwnTypeResult } from './own-type-result';

const ID = 'own-type';
const PLACEHOLDERS = { type: 'std::vector<bool>', sentinel: 'the same type', written: 'int' };
const FIELDS = ['type', 'sentinel', 'written'] as const;

/** No probe is empty, so every check goes to the compiler. */
const NOTHING_PREBUILT: ExampleData = {
  id: ID,
  html: '',
  source: { code: '', language: 'cpp', target: 'std', debug: false },
  inputs: {},
};

function isSame(a: OwnType, b: OwnType): boolean {
  return a.definition === b.definition && FIELDS.every((field) => a[field] === b[field]);
}

export function OwnTypeForm({ starterAnswers }: { starterAnswers: Answers }): ReactNode {
  const [own, setOwn] = useState(STARTER);
  /** The reader's work that a link or Reset took the place of. */
  const [replaced, setReplaced] = useState<OwnType>();
  const [open, setOpen] = useState<Concept>();
  const [notice, setNotice] = useState('');
  const run = useRun(NOTHING_PREBUILT);
  const share = useShare();
  const isInteractive = useIsInteractive();

  function replace(next: OwnType, message: string): void {
    setReplaced(isSame(own, STARTER) || isSame(own, next) ? undefined : own);
    setOwn(next);
    setNotice(message);
  }

  const root = useWidgetLink(ID, (state) => {
    const linked = readOwnTypeState(state);
    if (!linked) return setNotice(BAD_LINK);
    replace(linked.own, 'This type came from a link. Press Check to ask the compiler about it.');
    setOpen(linked.concept);
  });

  const source = useMemo(() => programFor(own), [own]);
  const current = isSameSource(run.state.draft.source, source) ? run.state : undefined;
  const reported = current?.result?.diagnostics;
  const errors = useMemo(() => reported && errorsFor(own, reported), [own, reported]);
  const isBusy = run.state.phase === 'compiling' || run.state.phase === 'running';

  function check(): void {
    if (own.type.trim() === '') return setNotice('Enter the type to check in the Type field.');
    setNotice('');
    void run.start({ source, inputs: {} });
  }

  function reset(): void {
    run.clear();
    replace(STARTER, '');
    setOpen(undefined);
    if (isStateLink(location.hash)) history.replaceState(history.state, '', location.pathname);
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
            () => void share({ example: ID, widget: ownTypeState({ own, concept: open }) }).then(setNotice),
          )}
          {button('Reset', reset)}
        </div>
      </div>
      <div className={notice || replaced ? frame.notice : undefined}>
        <span role="status">{notice || (replaced && 'Your earlier changes are kept.')}</span>
        {replaced && button('Undo', () => replace(replaced, ''))}
      </div>
      <div className={frame.source}>
        <CodeArea
          example={NOTHING_PREBUILT}
          code={own.definition}
          isEditing
          focusRequests={0}
          diagnostics={errors}
          onChange={(definition) => setOwn((before) => ({ ...before, definition }))}
          onRun={check}
        />
      </div>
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
              onChange={({ target }) => setOwn((before) => ({ ...before, [field]: target.value }))}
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
