import { compileSync } from '@mdx-js/mdx';
import GithubSlugger from 'github-slugger';
import type { Root } from 'mdast';
import { toString } from 'mdast-util-to-string';
import remarkGfm from 'remark-gfm';
import { SKIP, visit } from 'unist-util-visit';
import type { CodeLinker } from './code-links/code-linker';
import { highlight } from './highlight';

/** The page that a name in backticks should link to, if any. */
export type NameLinker = (name: string) => string | undefined;

/** Gives headings their ids, and links each documented name where a section first mentions it. */
function linkUp(tree: Root, linkFor: NameLinker): void {
  const slugger = new GithubSlugger();
  const linked = new Set<string>();
  visit(tree, (node, index, parent) => {
    if (node.type === 'heading') {
      node.data = { hProperties: { id: slugger.slug(toString(node)) } };
      linked.clear();
    }
    if (node.type === 'heading' || node.type === 'link') return SKIP;
    if (node.type !== 'inlineCode' || !parent || index === undefined || linked.has(node.value)) return undefined;
    const url = linkFor(node.value);
    if (url) parent.children[index] = { type: 'link', url, children: [node] };
    linked.add(node.value);
    return SKIP;
  });
}

function highlightFences(tree: Root, linkCode?: CodeLinker): void {
  visit(tree, 'code', ({ value, lang }, index, parent) => {
    if (!parent || index === undefined) return;
    const html = { type: 'mdxJsxAttribute', name: 'html', value: highlight(value, lang ?? '', linkCode) } as const;
    parent.children[index] = { type: 'mdxJsxFlowElement', name: 'CodeBlock', attributes: [html], children: [] };
  });
}

/** Use the `md` format for text from YAML, where braces and angle brackets mean nothing special. */
export function compileMdx(
  text: string,
  linkFor: NameLinker,
  format: 'mdx' | 'md' = 'mdx',
  linkCode?: CodeLinker,
): string {
  const remarkRunref = () => (tree: Root) => {
    linkUp(tree, linkFor);
    highlightFences(tree, linkCode);
  };
  // Markdown would drop <stdio.h> as an HTML tag.
  const source = format === 'md' ? text.replace(/`[^`]*`|</g, (found) => (found === '<' ? '\\<' : found)) : text;
  return String(
    compileSync(source, { format, outputFormat: 'function-body', remarkPlugins: [remarkGfm, remarkRunref] }),
  );
}
