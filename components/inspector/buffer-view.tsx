import type { ReactNode } from 'react';
import { changedRanges } from '../../lib/inspector/hex-rows';
import { counted } from '../../lib/inspector/words';
import type { BufferDetail } from '../../runtime/machine/inspection';
import { HexDump } from './hex-dump';
import styles from './values.module.css';

function extentOf({ size, isCut }: BufferDetail, kept: number): string {
  if (!isCut) return counted(kept, 'byte');
  return size === undefined
    ? `Cut after the first ${counted(kept, 'byte')}`
    : `Cut after the first ${kept.toLocaleString('en')} of ${counted(size, 'byte')}`;
}

function changeOf({ before, after, isCut }: BufferDetail): string {
  if (before === undefined || after === undefined) return '';
  const count = changedRanges(before, after).reduce((sum, [first, last]) => sum + last - first + 1, 0);
  return `, ${count === 0 ? 'none' : count.toLocaleString('en')}${isCut ? ' of these' : ''} changed`;
}

export function BufferView({ name, buffer }: { name: string; buffer: BufferDetail }): ReactNode {
  const { before, after, unit, size, isCut } = buffer;
  const bytes = after ?? before ?? '';
  const isWritten = before !== undefined && after !== undefined;
  return (
    <div>
      <p className={styles.note}>
        {extentOf(buffer, bytes.length)}
        {isWritten && size === undefined && !isCut && ' as far as the terminator'}
        {changeOf(buffer)}
      </p>
      {bytes !== '' && <HexDump label={`Bytes of ${name}`} bytes={bytes} earlier={before} unit={unit} folds />}
    </div>
  );
}
