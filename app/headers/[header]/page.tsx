import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { HeaderPage, headerSummary } from '../../../components/reference/header-pages';
import type { HeaderData } from '../../../lib/pages/lookup-data';
import { readBuilt, renderedAhead, siteData } from '../../built-data';
import { pageMetadata } from '../../page-metadata';

interface Props {
  params: Promise<{ header: string }>;
}

export function generateStaticParams(): Awaited<Props['params']>[] {
  return renderedAhead(readBuilt<HeaderData[]>('headers').map(({ slug }) => ({ header: slug })));
}

async function headerOf({ params }: Props): Promise<HeaderData> {
  const { header } = await params;
  return readBuilt<HeaderData[]>('headers').find(({ slug }) => slug === header) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const header = await headerOf(props);
  return pageMetadata(header.url, `<${header.name}>`, `What <${header.name}> declares: ${headerSummary(header)}.`);
}

export default async function Page(props: Props): Promise<ReactNode> {
  return <HeaderPage site={siteData()} header={await headerOf(props)} />;
}
