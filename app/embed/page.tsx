import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Embed } from '../../components/embed/embed';

export const metadata: Metadata = {
  title: 'Embedded program',
  description: 'A C or C++ program that runs in the page that embeds it.',
  robots: { index: false },
};

export default function EmbedPage(): ReactNode {
  return <Embed />;
}
