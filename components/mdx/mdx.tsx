import { runSync } from '@mdx-js/mdx';
import type { MDXComponents } from 'mdx/types';
import type { ComponentProps, ReactNode } from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import { SiteLink } from '../ui/site-link';
import { AnchoredHeading, CodeBlock, ScrollingTable } from './elements';

const ELEMENTS: MDXComponents = {
  h2: (props: ComponentProps<'h2'>) => <AnchoredHeading {...props} as="h2" />,
  h3: (props: ComponentProps<'h3'>) => <AnchoredHeading {...props} as="h3" />,
  h4: (props: ComponentProps<'h4'>) => <AnchoredHeading {...props} as="h4" />,
  a: SiteLink,
  table: ScrollingTable,
  CodeBlock,
};

/** Renders MDX that the build compiled. This runs only at build time, so no MDX code reaches the browser. */
export function Mdx({ compiled, components }: { compiled: string; components?: MDXComponents }): ReactNode {
  return runSync(compiled, jsxRuntime).default({ components: { ...ELEMENTS, ...components } });
}
