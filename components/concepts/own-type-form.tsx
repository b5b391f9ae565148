import { useMemo, useState, type ReactNode } from 'react';
import type { Answers } from '../../lib/concepts/answers';
import type { Concept } from '../../lib/concepts/concept';
import { BAD_LINK, ownTypeState, readOwnTypeState } from '../../lib/concepts/link-state';
import { errorsFor, FIELD_LABELS, programFor, STARTER, type OwnType } from '../../lib/concepts/own-type';
import { isSameSource, type ExampleData } from '../../lib/example/example-data';
import { DraftKeeper } from '../drafts/draft-keeper';
import { useHadDrafts } from '../drafts/draft-keys';
import { useShare } from '../links/use-share';
import { useWidgetLink } from '../links/use-widget-link';
import { CodeArea } from '../ui/code-area';
import { Notice } from '../ui/notice';
import { useEditable } from '../ui/use-editable';
import { useIsInteractive } from '../ui/use-is-interactive';
import { useLazy } from '../ui/use-lazy';
import { useRun } from '../ui/use-run';
import frame from '../ui/widget.module.css';
import styles from './concepts.module.css';
import { OwnTypeResult } from './own-type-result';

const ID = 'own-type';
const loadEditor = () => import('../ui/editor');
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
  const editable = useEditable(STARTER, isSame);
  const own = editable.value;
  const editor = useLazy(loadEditor);
  const [open, setOpen] = useState<Concept>();
  const run = useRun(NOTHING_PREBUILT);
  const share = useShare();
  const isInteractive = useIsInteractive();

  const root = useWidgetLink(ID, (state) => {
    const linked = readOwnTypeState(state);
    if (!linked) return editable.tell(BAD_LINK);
    editable.openLink(linked.own, 'This type came from a link. Press Check to ask the compiler about it.');
    setOpen(linked.concept);
  });

  const source = useMemo(() => programFor(own), [own]);
  const current = isSameSource(run.state.draft.source, source) ? run.state : undefined;
  const reported = current?.result?.diagnostics;
  const errors = useMemo(() => reported && errorsFor(own, reported), [own, reported]);
  const isBusy = run.state.phase === 'compiling' || run.state.phase === 'running';

  function check(): void {
    if (own.type.trim() === '') return editable.tell('Enter the type to check in the Type field.');
    editable.tell('');
    void run.start({ source, inputs: {} });
  }

  function reset(): void {
    run.clear();
    editable.reset();
    setOpen(undefined);
  }

  function setDefinition(definition: string): void {
    editable.change((before) => ({ ...before, definition }));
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
            () => void share({ example: ID, widget: ownTypeState({ own, concept: open }) }).then(editable.tell),
          )}
          {button('Reset', reset)}
        </div>
      </div>
      <Notice editable={editable}>
        <DraftKeeper id={ID} editable={editable} hadDrafts={useHadDrafts(ID)} read={readOwnType} />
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
              onChange={({ target }) => editable.change((before) => ({ ...before, [field]: target.value }))}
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
