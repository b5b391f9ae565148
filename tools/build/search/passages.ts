import { createProcessor } from '@mdx-js/mdx';
import GithubSlugger from 'github-slugger';
import type { Nodes } from 'mdast';
import { toString } from 'mdast-util-to-string';
import remarkGfm from 'remark-gfm';
import { visit } from 'unist-util-visit';
import type { Page } from '../../content/page';

/** What a page says under one heading. */
export interface PagePassage {
  /** Empty before the first heading. */
  anchor: string;
  heading: string;
  /** A line for each paragraph, list item or table row. */
  lines: string[];
  /** The identifiers in backticks. */
  mentions: Set<string>;
  /** Those of them that begin a table row, which is where a page defines a constant. */
  defines: Set<string>;
  /** The cells of each table row. */
  rows: string[][];
}

const parser = createProcessor({ remarkPlugins: [remarkGfm] });
const passagesByPage = new WeakMap<Page, PagePassage[]>();

function emptyPassage(anchor: string, heading: string): PagePassage {
  return { anchor, heading, lines: [], mentions: new Set(), defines: new Set(), rows: [] };
}

function addIdentifiers(tree: Nodes, found: Set<string>): void {
  visit(tree, 'inlineCode', ({ value }) => {
    for (const name of value.match(/\b[A-Za-z_]\w*/g) ?? []) found.add(name);
  });
}

function plain(node: Nodes): string {
  return toString(node).replace(/\s+/g, ' ').trim();
}

function split({ body, errorRows }: Page): PagePassage[] {
  const slugger = new GithubSlugger();
  let passage = emptyPassage('', '');
  const passages = [passage];
  visit(parser.parse(body), (node, index) => {
    if (node.type === 'heading') {
      passages.push((passage = emptyPassage(slugger.slug(toString(node)), plain(node))));
    } else if (node.type === 'paragraph') {
      passage.lines.push(plain(node));
      addIdentifiers(node, passage.mentions);
    } else if (node.type === 'tableRow' && index !== 0) {
      const cells = node.children.map(plain);
      passage.rows.push(cells);
      passage.lines.push(cells.filter(Boolean).join(' · '));
      addIdentifiers(node, passage.mentions);
      if (node.children[0]) addIdentifiers(node.children[0], passage.defines);
    } else if (node.type === 'mdxJsxFlowElement' && node.name === 'Errors') {
      for (const { when, errno, status } of errorRows) {
        const code = errno === 'unchanged' ? '' : ` · ${errno ?? status}`;
        passage.lines.push(when.replace(/`|\]\([^)]*\)|\[(?=[^\]]*\]\()/g, '').trim() + code);
      }
    } else if (node.type === 'mdxJsxFlowElement' && node.name === 'Example') {
      const title = node.attributes.find((attribute) => 'name' in attribute && attribute.name === 'title')?.value;
      if (typeof title === 'string') passage.lines.push(title);
    }
  });
  return passages.filter(({ lines }) => lines.length > 0);
}

export function passagesOf(page: Page): PagePassage[] {
  const passages = passagesByPage.get(page) ?? split(page);
  passagesByPage.set(page, passages);
  return passages;
}

export function urlOf(page: Page, { anchor }: PagePassage): string {
  return anchor ? `${page.url}#${anchor}` : page.url;
}
