import { Fragment, useState, type KeyboardEvent, type ReactNode } from 'react';
import { isYes, questionOf, type MatrixRow } from '../../lib/concepts/answers';
import { FAMILIES, pageOf, type Family } from '../../lib/concepts/families';
import { BAD_LINK, cellState, readCellState, type Cell } from '../../lib/concepts/link-state';
import { useShare } from '../links/use-share';
import { useWidgetLink } from '../links/use-widget-link';
import { SiteLink } from '../ui/site-link';
import { useIsInteractive } from '../ui/use-is-interactive';
import styles from './concepts.module.css';
import { Explanation } from './explanation';

const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Lets a long type wrap between its names rather than inside one. */
function breakable(type: string): ReactNode {
  return type.split(/(?<=::|<|\()/).flatMap((part, index) => [part, <wbr key={index} />]);
}

interface MatrixProps {
  family: Family;
  rows: MatrixRow[];
}

export function Matrix({ family, rows }: MatrixProps): ReactNode {
  const id = `${family}-concepts`;
  const concepts = FAMILIES[family];
  const share = useShare();
  const disabled = !useIsInteractive();
  const [open, setOpen] = useState<Cell>();
  // The whole table is one stop for Tab.
  const [tabStop, setTabStop] = useState('0,0');
  const [notice, setNotice] = useState('');
  const [isLinkBad, setLinkBad] = useState(false);
  const root = useWidgetLink(id, (state) => {
    const cell = readCellState(state, rows, concepts);
    setOpen(cell);
    setNotice('');
    setLinkBad(!cell);
  });

  function focus(position: string): void {
    root.current?.querySelector<HTMLElement>(`[data-position="${position}"]`)?.focus();
  }

  function show(cell?: Cell): void {
    setOpen(cell);
    setNotice('');
    setLinkBad(false);
  }

  function close({ row, concept }: Cell): void {
    show();
    focus(`${rows.indexOf(row)},${concepts.indexOf(concept)}`);
  }

  function move(event: KeyboardEvent, y: number, x: number): void {
    const step = MOVES[event.key];
    if (event.key === 'Escape') show();
    if (!step || event.altKey || event.metaKey) return;
    event.preventDefault();
    focus(`${y + step[0]},${x + step[1]}`);
  }

  const cellsOf = (row: MatrixRow, y: number): ReactNode =>
    concepts.map((concept, x) => {
      const answer = isYes(row.answers, concept) ? 'yes' : 'no';
      const isOpen = open?.row === row && open.concept === concept;
      const position = `${y},${x}`;
      return (
        <td key={concept.name}>
          <button
            type="button"
            className={styles.answer}
            disabled={disabled}
            aria-label={`${questionOf(concept, row)}: ${answer}`}
            aria-expanded={isOpen}
            data-answer={answer}
            data-position={position}
            tabIndex={position === tabStop ? 0 : -1}
            onFocus={() => setTabStop(position)}
            onKeyDown={(event) => move(event, y, x)}
            onClick={() => show(isOpen ? undefined : { row, concept })}
          >
            {answer}
          </button>
        </td>
      );
    });

  return (
    <div ref={root} role="group" aria-label={`Standard types and the ${family} concepts`} data-opens-example={id}>
      {isLinkBad && (
        <p role="alert" className={styles.problem}>
          {BAD_LINK}
        </p>
      )}
      <div className={styles.matrix}>
        <table>
          <thead>
            <tr>
              <th scope="col">Type</th>
              {concepts.map((concept) => (
                <th key={concept.name} scope="col">
                  <SiteLink href={pageOf(concept)}>{concept.name}</SiteLink>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, y) => (
              <Fragment key={row.type}>
                <tr data-open={open?.row === row || undefined}>
                  <th scope="row">{breakable(row.type)}</th>
                  {cellsOf(row, y)}
                </tr>
                {open?.row === row && (
                  <tr>
                    <td colSpan={concepts.length + 1}>
                      <div className={styles.inView}>
                        <Explanation concept={open.concept} subject={row} answers={row.answers}>
                          <span role="status">{notice}</span>
                          <button
                            type="button"
                            className="button"
                            onClick={() => void share({ example: id, widget: cellState(open) }).then(setNotice)}
                          >
                            Share
                          </button>
                          <button type="button" className="button" onClick={() => close(open)}>
                            Close
                          </button>
                        </Explanation>
                      </div>
                    </td>
                  </tr>
                )}
              </Fragment>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
