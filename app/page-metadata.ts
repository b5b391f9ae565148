import type { Metadata } from 'next';
import { absoluteUrl } from '../components/site/origin';

export function pageMetadata(url: string, title: string, description: string): Metadata {
  return { title, description, alternates: { canonical: absoluteUrl(url) } };
}
