import { useState, type ReactNode } from 'react';
import { saveFile } from '../../../lib/browser/save-file';
import { textFacts } from '../../../lib/inspector/file-text';
import {
  asHex,
  asText,
  edited,
  LINE_ENDS,
  NOTATIONS,
  type Editing,
  type TypedFile,
} from '../../../lib/inspector/typed-files';
import { Choice } from '../choice';
import { FileView } from '../file-view';
import shared from '../inspector.module.css';
import { Field } from './field';
import styles from './inputs.module.css';

const NOT_TEXT = 'A text box would change these bytes: they are not UTF-8 with one kind of line end and no NUL.';

interface ContentsProps {
  file: TypedFile;
  onChange(file: TypedFile): void;
}

function Contents({ file, onChange }: ContentsProps): ReactNode {
  const { name, bytes, editing } = file;
  const [refusedAsText, setRefusedAsText] = useState<Uint8Array>();
  if (/[\\/]$/.test(name)) return <p className={shared.muted}>A name that ends in a slash makes a directory.</p>;
  if (!editing) return <FileView path={name} bytes={bytes} />;

  function switchTo(notation: Editing['notation']): void {
    // Switching would drop text that is not yet part of the file.
    if (editing?.problem) return;
    const next = notation === 'Hex' ? asHex(bytes) : asText(bytes);
    if (next) onChange({ ...file, editing: next });
    else setRefusedAsText(bytes);
  }

  return (
    <>
      <Field label="Contents" problem={editing.problem}>
        {(control) => (
          <textarea
            {...control}
            rows={3}
            value={editing.text}
            onChange={(event) => onChange(edited(file, { ...editing, text: event.target.value }))}
          />
        )}
      </Field>
      <div className={shared.bar}>
        <Choice label="Type the file as" options={NOTATIONS} value={editing.notation} onChange={switchTo} />
        {editing.notation === 'Text' && (
          <Choice
            label="Line ends"
            options={LINE_ENDS}
            value={editing.lineEnd}
            onChange={(lineEnd) => onChange(edited(file, { ...editing, lineEnd }))}
          />
        )}
        <p className={shared.muted}>{textFacts(bytes).join(' · ')}</p>
        <button type="button" className="button" onClick={() => saveFile(name, bytes)}>
          Download
        </button>
      </div>
      {refusedAsText === bytes && <p role="alert">{NOT_TEXT}</p>}
    </>
  );
}

interface FileEditorProps extends ContentsProps {
  number: number;
  /** Why it cannot be put on the disk. */
  problem?: string;
  onRemove(): void;
}

export function FileEditor({ file, number, problem, onChange, onRemove }: FileEditorProps): ReactNode {
  return (
    <div className={styles.file} role="group" aria-label={`File ${number}`}>
      <Field label="File name" problem={problem && `${problem} It is left out for now.`}>
        {(control) => (
          <span className={styles.row}>
            <input
              {...control}
              value={file.name}
              onChange={({ target }) => onChange({ ...file, name: target.value })}
            />
            <button type="button" className="button" onClick={onRemove}>
              Remove
            </button>
          </span>
        )}
      </Field>
      <Contents file={file} onChange={onChange} />
    </div>
  );
}
