import { Fragment, useMemo, useState, type ReactNode } from 'react';
import { saveFile } from '../../lib/browser/save-file';
import { bomOf, textFacts, textPieces } from '../../lib/inspector/file-text';
import { stringOfUnits } from '../../runtime/calls/chars';
import { Choice } from './choice';
import { HexDump } from './hex-dump';
import styles from './inspector.module.css';
import { usePage } from './stepper';

const PAGE_BYTES = 2048;
const VIEWS = ['Text', 'Hex'] as const;

function VisibleText({ bytes, start, end }: { bytes: Uint8Array; start: number; end: number }): ReactNode {
  return (
    <pre>
      {textPieces(bytes, start, end).map((piece, index) =>
        'text' in piece ? (
          <bdi key={index}>{piece.text}</bdi>
        ) : (
          <Fragment key={index}>
            <span className={styles.symbol}>{piece.symbol}</span>
            {piece.endsLine && '\n'}
          </Fragment>
        ),
      )}
    </pre>
  );
}

export function FileView({ path, bytes }: { path: string; bytes: Uint8Array }): ReactNode {
  const [view, setView] = useState<(typeof VIEWS)[number]>('Text');
  const { start, end, pager } = usePage(bytes.length, PAGE_BYTES, 'Bytes');
  const facts = useMemo(() => textFacts(bytes), [bytes]);
  return (
    <>
      <div className={styles.bar}>
        <p className={styles.muted}>{facts.join(' · ')}</p>
        <span className={styles.choice}>
          <Choice label="Show the file as" options={VIEWS} value={view} onChange={setView} />
          <button type="button" className="button" onClick={() => saveFile(path, bytes)}>
            Download
          </button>
        </span>
      </div>
      {pager}
      {bytes.length > 0 && (
        <div className={styles.contents} role="group" aria-label="Contents" tabIndex={0}>
          {view === 'Text' ? (
            <VisibleText bytes={bytes} start={start} end={end} />
          ) : (
            <HexDump
              label={`Bytes of ${path}`}
              bytes={stringOfUnits(bytes.subarray(start, end))}
              unit={bomOf(bytes) === 'UTF-16LE' ? 2 : 1}
              firstOffset={start}
            />
          )}
        </div>
      )}
    </>
  );
}
