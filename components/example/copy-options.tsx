import { useState, type ReactNode } from 'react';
import { copyText } from '../../lib/browser/clipboard';
import type { Draft } from '../../lib/example/example-data';
import { exampleMarkdown } from '../../lib/example/example-markdown';
import type { RunState } from '../../lib/example/run-state';
import { iframeSnippet } from '../../lib/links/embed-snippet';
import { encodeLink, type LinkState } from '../../lib/links/link-format';
import { withBase } from '../../lib/pages/base-path';
import { useAssets } from '../ui/assets-context';
import styles from './copy-options.module.css';

interface CopyOptionsProps {
  link: LinkState;
  draft: Draft;
  run: RunState;
}

interface Copied {
  name: string;
  message: string;
  /** Shown too, to be checked, or copied by hand. */
  text?: string;
}

/** The ways to pass an example on, besides its link. */
export function CopyOptions({ link, draft, run }: CopyOptionsProps): ReactNode {
  const toolchain = useAssets().compilerVersion;
  const [copied, setCopied] = useState<Copied>();
  const addressOf = async (path: string, state: LinkState): Promise<string> =>
    location.origin + path + (await encodeLink({ ...state, toolchain }));

  async function copy(name: string, make: () => Promise<string>): Promise<void> {
    try {
      const making = make();
      const [text, isCopied] = await Promise.all([making, copyText(making)]);
      const message = isCopied ? `${name} copied.` : 'The browser did not let it be copied. Copy it from here.';
      setCopied({ name, message, text });
    } catch (error) {
      setCopied({ name, message: `Nothing was copied. ${(error as Error).message}` });
    }
  }

  const markdown = async (): Promise<string> => exampleMarkdown(draft, run, await addressOf(location.pathname, link));
  // With its code even if unedited: the embedded view has no page to take it from.
  const snippet = async (): Promise<string> =>
    iframeSnippet(await addressOf(withBase('/embed/'), { example: 'playground', draft }), draft.source.code);
  return (
    <>
      <button type="button" className="button" onClick={() => void copy('Markdown', markdown)}>
        Copy as Markdown
      </button>
      <button type="button" className="button" onClick={() => void copy('Embed code', snippet)}>
        Copy embed code
      </button>
      <div className={styles.copied}>
        <span aria-live="polite">{copied?.message}</span>
        {copied?.text && (
          <textarea
            aria-label={copied.name}
            readOnly
            rows={3}
            value={copied.text}
            onFocus={({ target }) => target.select()}
          />
        )}
      </div>
    </>
  );
}
