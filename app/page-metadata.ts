import type { Metadata } from 'next';
import { absoluteUrl } from '../lib/pages/origin';

export function pageMetadata(url: string, title: string, description: string): Metadata {
  return { title, description, alternates: { canonical: absoluteUrl(url) } };
}
