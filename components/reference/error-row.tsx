'use client';
import { useState, type ReactNode } from 'react';
import type { ErrorRowData } from '../../lib/pages/site-data';
import { useHadDrafts } from '../drafts/draft-keys';
import { Example } from '../example/example';
import { useLinkFor } from '../links/use-widget-link';
import { SiteLink } from '../ui/site-link';
import { useIsInteractive } from '../ui/use-is-interactive';
import styles from './error-table.module.css';

interface ErrorRowProps extends Omit<ErrorRowData, 'mdx'> {
  showHandler: boolean;
  /** The condition. */
  children: ReactNode;
}

/** A row, and under it the program that checks it, once the reader runs it, has a draft of it or follows a link to it. */
export function ErrorRow({
  label,
  returns,
  code,
  codeKind,
  handler,
  showHandler,
  then,
  example,
  children,
}: ErrorRowProps): ReactNode {
  const [runRequests, setRunRequests] = useState(0);
  const [isOpen, setOpen] = useState(false);
  const link = useLinkFor(example.id);
  const hadDrafts = useHadDrafts(example.id);
  if ((link || hadDrafts) && !isOpen) setOpen(true);
  function run(): void {
    setOpen(true);
    setRunRequests(runRequests + 1);
  }
  return (
    <tbody id={example.id} data-opens-example={example.id}>
      <tr className={styles.row}>
        <td>
          {children}
          {then && (
            <small>
              Afterward, <code>{then}</code>
            </small>
          )}
        </td>
        <td data-label="Returns">{returns ? <code>{returns}</code> : 'nothing'}</td>
        <td data-label={codeKind}>
          {code === 'unchanged' ? (
            code
          ) : (
            <SiteLink href={`/errors/#${code}`}>
              <code>{code}</code>
            </SiteLink>
          )}
        </td>
        {showHandler && <td data-label="Handler">{handler ? 'invoked' : 'no'}</td>}
        <td>
          <button
            type="button"
            className="button"
            aria-label={`Run: ${label}`}
            disabled={!useIsInteractive()}
            onClick={run}
          >
            Run
          </button>
        </td>
      </tr>
      {isOpen && (
        <tr className={styles.program}>
          <td colSpan={showHandler ? 5 : 4}>
            <Example example={example} title="Checking this row" runRequests={runRequests} />
          </td>
        </tr>
      )}
    </tbody>
  );
}
