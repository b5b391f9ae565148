import type { ReactNode } from 'react';
import type { Concept } from '../../lib/concepts/concept';
import { childrenOf, FAMILIES, pageOf, type Family } from '../../lib/concepts/families';
import { SiteLink } from '../ui/site-link';
import styles from './diagram.module.css';

function Box({ concept }: { concept: Concept }): ReactNode {
  return (
    <SiteLink href={pageOf(concept)} className={styles.box}>
      <strong>{concept.name}</strong> <span>{concept.adds}</span>
    </SiteLink>
  );
}

/** Nested lists, so that the hierarchy is there for a screen reader too. */
function Branches({ concepts, family }: { concepts: Concept[]; family: Family }): ReactNode {
  if (concepts.length === 0) return null;
  return (
    <ul>
      {concepts.map((concept) => (
        <li key={concept.name}>
          <Box concept={concept} />
          <Branches concepts={childrenOf(concept, family)} family={family} />
        </li>
      ))}
    </ul>
  );
}

/** The categories run down the left; the concepts that stand apart from them branch off on the right. */
export function ConceptDiagram({ family }: { family: Family }): ReactNode {
  const root = FAMILIES[family][0] as Concept;
  const children = childrenOf(root, family);
  return (
    <figure className={styles.diagram} aria-label={`Hierarchy of the ${family} concepts`}>
      <Box concept={root} />
      <div className={styles.categories}>
        <Branches concepts={children.slice(0, 1)} family={family} />
      </div>
      <div className={styles.others}>
        <Branches concepts={children.slice(1)} family={family} />
      </div>
      <figcaption>
        An arrow leads from a concept to one that requires it. Each box opens that concept’s page.
      </figcaption>
    </figure>
  );
}
