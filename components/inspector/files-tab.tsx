import { useState, type ReactNode } from 'react';
import { counted } from '../../lib/inspector/words';
import type { FileDetail, Inspection } from '../../runtime/machine/inspection';
import { FileView } from './file-view';
import styles from './inspector.module.css';

const STATES: Record<FileDetail['state'], string> = {
  created: 'created',
  changed: 'changed',
  unchanged: 'input, unchanged',
  deleted: 'deleted; its last contents',
};

export function FilesTab({ inspection: { files, unlistedFiles } }: { inspection: Inspection }): ReactNode {
  const [wanted, setWanted] = useState<number>();
  const firstWritten = files.findIndex(({ state }) => state !== 'unchanged');
  const index = Math.min(wanted ?? Math.max(firstWritten, 0), files.length - 1);
  const file = files[index];
  if (!file) return <p className={styles.muted}>The program was given no files, and made none.</p>;
  return (
    <>
      <label className={styles.fileChooser}>
        File
        <select value={index} onChange={(event) => setWanted(Number(event.target.value))}>
          {files.map(({ path, state }, at) => (
            <option key={at} value={at}>{`${path} (${STATES[state]})`}</option>
          ))}
        </select>
      </label>
      {file.bytes ? (
        <FileView path={file.path} bytes={file.bytes} />
      ) : (
        <p className={styles.muted}>It had {counted(file.size, 'byte')}, too many to keep once it was deleted.</p>
      )}
      {unlistedFiles > 0 && (
        <p className={styles.muted}>The list is cut: it lacks {counted(unlistedFiles, 'more deleted file')}.</p>
      )}
    </>
  );
}
