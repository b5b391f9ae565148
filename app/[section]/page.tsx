import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { CategoryIndex } from '../../components/reference/indexes';
import { DocsLayout } from '../../components/site/docs-layout';
import type { SectionData } from '../../lib/pages/site-data';
import { renderedAhead, siteData } from '../built-data';
import { pageMetadata } from '../page-metadata';

interface Props {
  params: Promise<{ section: string }>;
}

export function generateStaticParams(): Awaited<Props['params']>[] {
  return renderedAhead(siteData().sections.map(({ key }) => ({ section: key })));
}

async function sectionOf({ params }: Props): Promise<SectionData> {
  const { section } = await params;
  return siteData().sections.find(({ key }) => key === section) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { url, title, summary } = await sectionOf(props);
  return pageMetadata(url, title, summary);
}

export default async function SectionPage(props: Props): Promise<ReactNode> {
  const section = await sectionOf(props);
  const headings = section.categories.map(({ key, title }) => ({ id: key, text: title, depth: 2 }));
  return (
    <DocsLayout site={siteData()} url={section.url} headings={headings}>
      <h1>{section.title}</h1>
      <p className="lead">{section.summary}</p>
      <CategoryIndex section={section} />
    </DocsLayout>
  );
}
