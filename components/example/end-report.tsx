import type { ReactNode } from 'react';
import { errnoMessage, errnoName } from '../../runtime/crt/errno/codes';
import type { EndEvent, Status } from '../../runtime/machine/events';
import { hex32, type Fault } from '../../runtime/machine/faults';
import { DEFAULT_INPUTS } from '../../runtime/machine/inputs';
import { SourceExcerpt } from '../inspector/source-excerpt';
import { SiteLink } from '../site/site-link';
import { useIsInteractive } from '../site/use-is-interactive';
import type { Draft } from './example-data';
import styles from './output.module.css';

/** From here up, an exit code is a Windows status, which people know in hex. */
const FIRST_STATUS = 0x80000000;

export function describeExitCode(exitCode: number): string {
  return exitCode >= FIRST_STATUS ? hex32(exitCode) : String(exitCode);
}

/** Win32 errors are known in decimal, INtime's statuses in hex. */
export function describeStatus({ name, value }: Status): string {
  return `${name} (${name.startsWith('E_') ? `0x${hex32(value).slice(-4)}` : value})`;
}

interface FaultReportProps {
  fault: Fault;
  /** The code that was run. */
  code?: string;
}

export function FaultReport({ fault: { kind, title, detail, line }, code }: FaultReportProps): ReactNode {
  return (
    <p className={styles.fault}>
      <strong>
        {title}
        {line !== undefined && ` on line ${line}`}.
      </strong>{' '}
      {detail}{' '}
      {kind === 'invalid-parameter' && (
        <SiteLink href="/crt/parameter-validation/">How parameter validation works</SiteLink>
      )}
      {code && line !== undefined && <SourceExcerpt code={code} line={line} />}
    </p>
  );
}

export function EndStatus({ end: { exitCode, errno, status } }: { end: EndEvent }): ReactNode {
  const name = errno === null ? undefined : errnoName(errno);
  return (
    <p className={styles.status}>
      {exitCode !== null && (
        <span data-alert={exitCode !== 0 || undefined}>
          exit code <b>{describeExitCode(exitCode)}</b>
        </span>
      )}{' '}
      {status && (
        <span data-alert={status.value !== 0 || undefined}>
          last status <b>{describeStatus(status)}</b>
        </span>
      )}{' '}
      {errno !== null && (
        <span data-alert={errno !== 0 || undefined}>
          errno <b>{name ? `${name} (${errno})` : errno}</b> {errnoMessage(errno)}
        </span>
      )}
    </p>
  );
}

export function ClockNote({ inputs, onRealTime }: { inputs: Draft['inputs']; onRealTime(): void }): ReactNode {
  const { clock, timeZone } = { ...DEFAULT_INPUTS, ...inputs };
  return (
    <p className={styles.clock}>
      <span>
        The clock is virtual. It started at {new Date(clock).toISOString().slice(0, 19).replace('T', ' ')} UTC, on a
        computer set to {timeZone}.
      </span>
      <button type="button" className="button" disabled={!useIsInteractive()} onClick={onRealTime}>
        Use the real time
      </button>
    </p>
  );
}
