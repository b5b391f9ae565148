import type { ComponentProps, ReactNode } from 'react';
import type { Heading, PageData, SectionData, SiteData } from '../../lib/pages/site-data';
import { CallForm } from '../call-form/call-form';
import { AnchoredHeading, CodeBlock } from '../mdx/elements';
import { Mdx } from '../mdx/mdx';
import { componentsFor } from '../mdx/registry';
import { DocsLayout } from '../site/docs-layout';
import { SiteLink } from '../ui/site-link';
import { GenericTextTable } from './generic-text-table';
import { PageList } from './indexes';
import styles from './reference.module.css';
import { Sources } from './sources';

interface GeneratedSection extends Heading {
  content: ReactNode;
}

function generated(id: string, text: string, content: ReactNode): GeneratedSection[] {
  return content ? [{ id, text, depth: 2, content }] : [];
}

function render({ id, text, content }: GeneratedSection): ReactNode {
  return (
    <section key={id}>
      <AnchoredHeading id={id}>{text}</AnchoredHeading>
      {content}
    </section>
  );
}

function Syntax({ html, more }: NonNullable<PageData['syntax']>): ReactNode {
  return (
    <>
      <CodeBlock html={html} />
      {more && (
        <details className={styles.moreSyntax}>
          <summary>{more.count} more on this page</summary>
          <CodeBlock html={more.html} />
        </details>
      )}
    </>
  );
}

export function ReferencePage({
  site,
  section,
  page,
}: {
  site: SiteData;
  section: SectionData;
  page: PageData;
}): ReactNode {
  const { syntax, genericText, seeAlso, sources, basisMdx, vendor } = page;
  const hasSources = sources.length + vendor.length > 0 || basisMdx !== undefined;
  const before = generated('syntax', 'Syntax', syntax && <Syntax {...syntax} />);
  const form = generated('try-it', 'Try it', page.callForm && <CallForm data={page.callForm} />);
  // The form follows the Example section. A page without one has it after its own text.
  const next = page.headings[0]?.id === 'example' ? page.headings.filter(({ depth }) => depth === 2)[1] : undefined;
  const h2 = (props: ComponentProps<'h2'>): ReactNode => (
    <>
      {props.id === next?.id && form.map(render)}
      <AnchoredHeading {...props} />
    </>
  );
  const headings = page.headings.flatMap((heading) => (heading === next ? [...form, heading] : heading));
  const after = [
    ...(next ? [] : form),
    ...generated('tchar-mapping', 'TCHAR mapping', genericText.length > 0 && <GenericTextTable rows={genericText} />),
    ...generated('see-also', 'See also', seeAlso.length > 0 && <PageList pages={seeAlso} />),
    ...generated('sources', 'Sources', hasSources && <Sources page={page} />),
  ];
  return (
    <DocsLayout site={site} url={page.url} headings={[...before, ...headings, ...after]}>
      <nav aria-label="Breadcrumb" className={styles.breadcrumb}>
        <SiteLink href={section.url}>{section.title}</SiteLink> /{' '}
        <SiteLink href={`${section.url}#${page.category.key}`}>{page.category.title}</SiteLink>
      </nav>
      <h1 className={syntax && styles.name}>{page.title}</h1>
      <p className="lead">{page.summary}</p>
      {before.map(render)}
      <Mdx compiled={page.mdx} components={{ ...componentsFor(section, page), h2 }} />
      {after.map(render)}
    </DocsLayout>
  );
}
