import { useState, type DragEvent, type ReactNode } from 'react';
import styles from './widget.module.css';

interface CodeAreaProps {
  code: string;
  /** The code highlighted, if the build has seen it. */
  html?: string;
  isEditing: boolean;
  /** The editor could not be downloaded, so a plain text box stands in. */
  isPlain: boolean;
  onChange(code: string): void;
  onDrop?(files: File[]): void;
  /** The editor, once it is wanted and has arrived. */
  children: ReactNode;
}

/** Static code first, and the editor on demand. */
export function CodeArea({ code, html, isEditing, isPlain, onChange, onDrop, children }: CodeAreaProps): ReactNode {
  const [isDropping, setDropping] = useState(false);
  // Captured, or the editor would insert the file's bytes as UTF-8.
  function onDrag(event: DragEvent): void {
    if (!onDrop || !event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    setDropping(event.type === 'dragover');
    if (event.type === 'drop') onDrop([...event.dataTransfer.files]);
  }
  const standIn =
    isEditing && isPlain ? (
      <textarea
        className={`code ${styles.plainEditor}`}
        aria-label="Source code"
        spellCheck={false}
        value={code}
        onChange={(event) => onChange(event.target.value)}
      />
    ) : (
      <pre className="code" tabIndex={0}>
        {html ? <code dangerouslySetInnerHTML={{ __html: isEditing ? `${html}\n` : html }} /> : <code>{code}</code>}
      </pre>
    );
  return (
    <div
      className={styles.code}
      data-editing={isEditing || undefined}
      data-dropping={isDropping || undefined}
      onDragOverCapture={onDrag}
      onDragLeaveCapture={onDrag}
      onDropCapture={onDrag}
    >
      {(isEditing && children) || standIn}
    </div>
  );
}
