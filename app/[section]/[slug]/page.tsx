import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { ReferencePage } from '../../../components/reference/reference-page';
import { pageData, siteData } from '../../built-data';
import { pageMetadata } from '../../page-metadata';

interface Props {
  params: Promise<{ section: string; slug: string }>;
}

export const dynamicParams = false;

export function generateStaticParams(): Awaited<Props['params']>[] {
  return siteData().sections.flatMap(({ key, categories }) =>
    categories.flatMap(({ pages }) => pages.map(({ slug }) => ({ section: key, slug }))),
  );
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { section, slug } = await params;
  const { url, title, summary } = pageData(section, slug);
  // The C runtime and INtime each have a Sleep, a localtime and more.
  const whose = siteData().sections.find(({ key }) => key === section)?.title;
  return pageMetadata(url, `${title} · ${whose}`, summary);
}

export default async function ContentPage({ params }: Props): Promise<ReactNode> {
  const { section: key, slug } = await params;
  const site = siteData();
  const section = site.sections.find((candidate) => candidate.key === key) ?? notFound();
  return <ReferencePage site={site} section={section} page={pageData(key, slug)} />;
}
