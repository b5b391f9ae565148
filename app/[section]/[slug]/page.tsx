import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { ReferencePage } from '../../../components/reference/reference-page';
import type { PageData, SectionData, SiteData } from '../../../lib/pages/site-data';
import { pageData, renderedAhead, siteData } from '../../built-data';
import { pageMetadata } from '../../page-metadata';

interface Props {
  params: Promise<{ section: string; slug: string }>;
}

export function generateStaticParams(): Awaited<Props['params']>[] {
  return renderedAhead(
    siteData().sections.flatMap(({ key, categories }) =>
      categories.flatMap(({ pages }) => pages.map(({ slug }) => ({ section: key, slug }))),
    ),
  );
}

async function contentOf({ params }: Props): Promise<{ site: SiteData; section: SectionData; page: PageData }> {
  const { section: key, slug } = await params;
  const site = siteData();
  const section = site.sections.find((candidate) => candidate.key === key);
  if (!section?.categories.some(({ pages }) => pages.some((page) => page.slug === slug))) notFound();
  return { site, section, page: pageData(key, slug) };
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { section, page } = await contentOf(props);
  // The C runtime and INtime each have a Sleep, a localtime and more.
  return pageMetadata(page.url, `${page.title} · ${section.title}`, page.summary);
}

export default async function ContentPage(props: Props): Promise<ReactNode> {
  return <ReferencePage {...await contentOf(props)} />;
}
