import { useEffect, useMemo, useRef, useState, type ChangeEvent, type ReactNode } from 'react';
import type { Diagnostic } from '../../runtime/toolchain/diagnostics';
import type { Work } from '../drafts/use-work';
import { useAssets } from '../runner/assets-context';
import { warmCompiler } from '../runner/warm-compiler';
import { withCode } from './detect-platform';
import { Editor } from './editor';
import type { Draft, RunResult } from './example-data';
import { downloadSource, openSourceFile } from './source-file';

export { openSourceFile };

interface SourceEditorProps {
  /** For the downloaded file, without its extension. */
  name: string;
  work: Work<Draft>;
  /** Of this very code; undefined once it has changed. */
  result?: RunResult;
  focusRequests: number;
  onRun(): void;
}

/** An example's editor, which also marks a fault's line, and opens and saves files. */
export function SourceEditor({ name, work, result, focusRequests, onRun }: SourceEditorProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const { source } = work.value;
  const diagnostics = result?.diagnostics;
  const fault = result?.transcript?.end?.fault;
  const marks = useMemo((): Diagnostic[] | undefined => {
    if (!diagnostics || !fault) return diagnostics;
    return [
      ...diagnostics,
      { severity: 'error', message: `${fault.title}. ${fault.detail}`, line: fault.line, detail: '' },
    ];
  }, [diagnostics, fault]);

  const assets = useAssets();
  const [firstSource] = useState(source);
  const isInUse = focusRequests > 0 || source !== firstSource;
  useEffect(() => {
    if (isInUse) void warmCompiler(assets, source);
  }, [assets, isInUse, source]);

  function open({ target }: ChangeEvent<HTMLInputElement>): void {
    void openSourceFile([...(target.files ?? [])], work);
    // So that the same file can be chosen again.
    target.value = '';
  }

  return (
    <Editor
      code={source.code}
      diagnostics={marks}
      focusRequests={focusRequests}
      onChange={(code) => work.change((draft) => ({ ...draft, source: withCode(draft.source, code) }))}
      onRun={onRun}
    >
      <span>
        <input ref={picker} type="file" hidden onChange={open} />
        <button type="button" className="button" onClick={() => picker.current?.click()}>
          Open a file
        </button>
        <button
          type="button"
          className="button"
          aria-label="Download the code"
          onClick={() => downloadSource(source, name)}
        >
          Download
        </button>
      </span>
    </Editor>
  );
}
