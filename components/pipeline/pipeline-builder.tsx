import { useMemo, useState, type ReactNode } from 'react';
import { parseBuilderState, type BuilderState } from '../../lib/pipeline/builder-state';
import { FIRST_PIPELINE, PRESETS, presetTitle } from '../../lib/pipeline/presets';
import { evaluate } from '../../runtime/ranges/evaluate';
import { analyze } from '../../runtime/ranges/pipeline';
import { useShare } from '../links/use-share';
import { useWidgetLink } from '../links/use-widget-link';
import { useIsInteractive } from '../ui/use-is-interactive';
import { OpenAsCpp } from './open-as-cpp';
import styles from './pipeline.module.css';
import { SoftButton } from './soft-button';
import { StageList } from './stage-list';
import { Stepper } from './stepper';

const ID = 'pipeline-builder';
const BAD_LINK = 'This link does not hold a pipeline that the builder can open. Ask for it to be sent again.';

export function PipelineBuilder(): ReactNode {
  const [state, setState] = useState<BuilderState>({ pipeline: FIRST_PIPELINE });
  const [notice, setNotice] = useState('');
  const { pipeline } = state;
  const analysis = useMemo(() => analyze(pipeline), [pipeline]);
  const evaluation = useMemo(() => evaluate(pipeline), [pipeline]);
  const { steps } = evaluation;
  const taken = Math.min(state.taken ?? Infinity, steps.length);

  const share = useShare();
  const root = useWidgetLink<HTMLFieldSetElement>(ID, (widget) => {
    const linked = parseBuilderState(widget);
    setState(linked ?? state);
    setNotice(linked ? 'This pipeline came from a link.' : BAD_LINK);
  });

  function change(next: BuilderState): void {
    setState(next);
    setNotice('');
  }

  return (
    <fieldset
      ref={root}
      className={styles.builder}
      aria-label="Pipeline builder"
      data-opens-example={ID}
      disabled={!useIsInteractive()}
    >
      <div className={styles.top}>
        <div className={styles.controls}>
          <label>
            Start from
            <select
              value={presetTitle(pipeline) ?? ''}
              onChange={(event) => change({ pipeline: PRESETS[event.target.value] ?? pipeline })}
            >
              <option value="" disabled>
                Your own pipeline
              </option>
              {Object.keys(PRESETS).map((title) => (
                <option key={title}>{title}</option>
              ))}
            </select>
          </label>
          <span className={styles.rowButtons}>
            <OpenAsCpp pipeline={pipeline} />
            <SoftButton onClick={() => void share({ example: ID, widget: state }).then(setNotice)}>Share</SoftButton>
          </span>
        </div>
        <p role="status">{notice}</p>
      </div>
      <StageList
        pipeline={pipeline}
        analysis={analysis}
        activeStage={taken < steps.length ? steps[taken - 1]?.stage : undefined}
        onChange={(next) => change({ pipeline: next })}
      />
      {!analysis.problem && (
        <Stepper
          pipeline={pipeline}
          evaluation={evaluation}
          taken={taken}
          onPick={(next) => change({ pipeline, taken: next })}
        />
      )}
    </fieldset>
  );
}
