import type { ReactNode } from 'react';
import { describeStatus } from '../../lib/example/describe-end';
import { errnoMessage, errnoName } from '../../runtime/crt/errno/codes';
import type { CallEvent } from '../../runtime/machine/events';
import outputStyles from '../ui/output.module.css';
import { SiteLink } from '../ui/site-link';
import { SourceExcerpt } from '../ui/source-excerpt';
import { CallValues } from './call-values';
import styles from './inspector.module.css';

function describeErrno(value: number): string {
  const name = errnoName(value);
  return name ? `${name} (${value})` : String(value);
}

function Outcome({ call: { errno, errnoBefore, status, invalidParameter, detail } }: { call: CallEvent }): ReactNode {
  const hasChanged = errno !== errnoBefore;
  return (
    <p className={outputStyles.status}>
      <span data-alert={(hasChanged && errno !== 0) || undefined}>
        errno <b>{(hasChanged ? `${describeErrno(errnoBefore)} → ` : '') + describeErrno(errno)}</b>{' '}
        {hasChanged ? errnoMessage(errno) : 'unchanged'}
      </span>{' '}
      {status && (
        <span data-alert={status.value !== 0 || undefined}>
          status <b>{describeStatus(status)}</b>
        </span>
      )}{' '}
      {invalidParameter && <span data-alert>invalid parameter: {invalidParameter}</span>}{' '}
      {detail && !detail.returned && <span>did not return</span>}
    </p>
  );
}

interface CallViewProps {
  call: CallEvent;
  /** The code that was run. */
  code: string;
  showsThread: boolean;
}

export function CallView({ call, code, showsThread }: CallViewProps): ReactNode {
  const { name, line, thread, depth, detail } = call;
  const place = [line && `on line ${line}`, showsThread && `in thread ${thread}`, depth > 0 && 'from a callback'];
  return (
    <div className={styles.callView} role="group" aria-label="Selected call">
      <p>
        <SiteLink href={`/go/?q=${encodeURIComponent(name)}`}>{name}</SiteLink> {place.filter(Boolean).join(', ')}
      </p>
      {line !== undefined && <SourceExcerpt code={code} line={line} context={1} />}
      {detail && <CallValues detail={detail} />}
      <Outcome call={call} />
    </div>
  );
}
