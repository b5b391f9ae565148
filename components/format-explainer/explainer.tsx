import { useState, type ReactNode } from 'react';
import { explainPrintf } from '../../lib/format-explainer/explain-printf';
import { explainScanf } from '../../lib/format-explainer/explain-scanf';
import { argumentsOf, escape, unescape, type FormatFunction, type Step } from '../../lib/format-explainer/explanation';
import {
  BAD_LINK,
  functionsOf,
  MAX_LENGTH,
  readExplainerState,
  type ExplainerState,
} from '../../lib/format-explainer/link-state';
import { useShare } from '../links/use-share';
import { useWidgetLink } from '../links/use-widget-link';
import { useIsInteractive } from '../ui/use-is-interactive';
import styles from './format-explainer.module.css';

/** Part of a format, with its spaces visible. */
function Source({ text }: { text: string }): ReactNode {
  return <code>{escape(text).replaceAll(' ', '␣')}</code>;
}

function StepRow({ step: { source, details, problem } }: { step: Step }): ReactNode {
  return (
    <li className={styles.step}>
      <Source text={source} />
      <div>
        {details.map(({ text, meaning }, index) => (
          <p key={index}>
            {text !== '' && <Source text={text} />} {meaning}
          </p>
        ))}
        {problem && <p className={styles.problem}>{problem.replace(/[\n\t\r\v\f]/g, escape)}</p>}
      </div>
    </li>
  );
}

export function Explainer({ kind, format }: { kind: 'printf' | 'scanf'; format: string }): ReactNode {
  const id = `${kind}-explainer`;
  const [state, setState] = useState<ExplainerState>({ function: kind, format });
  const [notice, setNotice] = useState('');
  const share = useShare();
  const disabled = !useIsInteractive();
  const root = useWidgetLink<HTMLElement>(id, (widget) => {
    const linked = readExplainerState(widget, kind);
    setState(linked ?? state);
    setNotice(linked ? 'This format came from a link.' : BAD_LINK);
  });
  function change(part: Partial<ExplainerState>): void {
    setState({ ...state, ...part });
    setNotice('');
  }

  const functions = functionsOf(kind);
  const chosen = functions.find(({ name }) => name === state.function) as FormatFunction;
  const steps = (kind === 'printf' ? explainPrintf : explainScanf)(unescape(state.format), chosen);
  const args = argumentsOf(steps);
  const problems = steps.filter(({ problem }) => problem).length;

  return (
    <section ref={root} className={styles.explainer} aria-label={`${kind} format explainer`} data-opens-example={id}>
      <div className={styles.controls}>
        <label>
          Function
          <select
            value={chosen.name}
            disabled={disabled}
            onChange={(event) => change({ function: event.target.value })}
          >
            {functions.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <label className={styles.format}>
          Format, without its quotes
          <input
            value={state.format}
            readOnly={disabled}
            maxLength={MAX_LENGTH}
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            onChange={(event) => change({ format: event.target.value })}
          />
        </label>
        <button
          type="button"
          className="button"
          disabled={disabled}
          onClick={() => void share({ example: id, widget: state }).then(setNotice)}
        >
          Share
        </button>
      </div>
      <div className={styles.notice} aria-live="polite">
        {notice}
      </div>
      <ol className={styles.steps} aria-label="Parts of the format">
        {steps.map((step, index) => (
          <StepRow key={index} step={step} />
        ))}
      </ol>
      <div className={styles.summary}>
        <p role="status">
          {args.length} {args.length === 1 ? 'argument follows' : 'arguments follow'} the format.
          {problems > 0 && ` It has ${problems} ${problems === 1 ? 'problem' : 'problems'}.`}
        </p>
        <ol aria-label="Arguments">
          {args.map(({ type, purpose, position }, index) => (
            <li key={index} value={position}>
              <code>{type}</code> for {escape(purpose)}
            </li>
          ))}
        </ol>
      </div>
    </section>
  );
}
