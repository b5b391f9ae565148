import { useEffect, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { FILES, problemsOf, typedFile, type TypedFile } from '../../../lib/inspector/typed-files';
import { counted } from '../../../lib/inspector/words';
import { WORKING_DIRECTORY } from '../../../runtime/machine/files/file-system';
import { nameKey } from '../../../runtime/machine/files/paths';
import { LIMITS } from '../../../runtime/machine/limits';
import shared from '../inspector.module.css';
import { usePage } from '../stepper';
import { FileEditor } from './file-editor';
import styles from './inputs.module.css';
import { useTyped, type InputsProps } from './use-typed';

const PAGE_FILES = 20;

const nextKey = (files: TypedFile[]): number => files.reduce((most, { key }) => Math.max(most, key), 0) + 1;
const indexOfName = (files: TypedFile[], name: string): number =>
  files.findIndex((file) => nameKey(file.name) === nameKey(name));

function unusedName(files: TypedFile[]): string {
  let name = 'input.txt';
  for (let number = 2; indexOfName(files, name) >= 0; number++) name = `input${number}.txt`;
  return name;
}

export function FilesField(props: InputsProps): ReactNode {
  const { typed: files, type } = useTyped(FILES, props);
  const { start, end, pager, turnTo } = usePage(files.length, PAGE_FILES, 'Files');
  const [notice, setNotice] = useState('');
  const [removed, setRemoved] = useState<TypedFile>();
  const root = useRef<HTMLDivElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const chooser = useRef<HTMLInputElement>(null);
  const problems = problemsOf(files);
  // The reader may go on typing while an upload is read.
  const latest = useRef({ files, type });
  useEffect(() => void (latest.current = { files, type }));

  function add(name: string, bytes: Uint8Array): void {
    flushSync(() => {
      type([...files, typedFile(nextKey(files), name, bytes)]);
      turnTo(files.length);
      setRemoved(undefined);
      setNotice('');
    });
    root.current?.querySelector<HTMLElement>(`[aria-label="File ${files.length + 1}"] input`)?.focus();
  }

  function remove(file: TypedFile): void {
    type(files.filter((other) => other !== file));
    setRemoved(file);
    setNotice(`Removed ${file.name}.`);
    // The button that had the focus is about to go.
    addButton.current?.focus();
  }

  async function uploadOne(upload: File): Promise<string> {
    const { name, size } = upload;
    const others = latest.current.files.filter((file) => nameKey(file.name) !== nameKey(name));
    const room = Math.max(LIMITS.diskBytes - others.reduce((sum, { bytes }) => sum + bytes.length, 0), 0);
    if (size > room) {
      const disk = `The disk holds ${LIMITS.diskBytes / 2 ** 20} MiB and has room for ${counted(room, 'byte')}`;
      return `${name} was not added: it has ${counted(size, 'byte')}. ${disk}.`;
    }
    const contents = await upload.arrayBuffer().catch(() => undefined);
    if (!contents) return `${name} could not be read.`;
    const { files: current, type: update } = latest.current;
    const file = typedFile(nextKey(current), name, new Uint8Array(contents));
    const at = indexOfName(current, name);
    flushSync(() => {
      update(at < 0 ? [...current, file] : current.with(at, file));
      setRemoved(current[at]);
    });
    return `${at < 0 ? 'Added' : 'Replaced'} ${name}, ${counted(size, 'byte')}.`;
  }

  async function uploadAll(input: HTMLInputElement): Promise<void> {
    const notices: string[] = [];
    for (const upload of [...(input.files ?? [])]) notices.push(await uploadOne(upload));
    // So that the same file can be chosen again.
    input.value = '';
    setNotice(notices.join(' '));
  }

  return (
    <div ref={root} className={styles.files} role="group" aria-label="Files">
      <p>Files, in {WORKING_DIRECTORY} unless the name says otherwise</p>
      {pager}
      {files.slice(start, end).map((file, index) => (
        <FileEditor
          key={file.key}
          file={file}
          number={start + index + 1}
          problem={problems[start + index]}
          onChange={(next) => type(files.with(start + index, next))}
          onRemove={() => remove(file)}
        />
      ))}
      <div className={styles.actions}>
        <button
          ref={addButton}
          type="button"
          className="button"
          onClick={() => add(unusedName(files), new Uint8Array(0))}
        >
          New file
        </button>
        <button type="button" className="button" onClick={() => chooser.current?.click()}>
          Upload…
        </button>
        <input ref={chooser} type="file" multiple hidden onChange={(event) => void uploadAll(event.target)} />
        <span aria-live="polite">{notice}</span>
        {removed && (
          <button type="button" className={shared.link} onClick={() => add(removed.name, removed.bytes)}>
            Bring the old file back
          </button>
        )}
      </div>
    </div>
  );
}
