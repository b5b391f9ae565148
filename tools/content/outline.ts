import { createProcessor } from '@mdx-js/mdx';
import GithubSlugger from 'github-slugger';
import type { Root, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import remarkGfm from 'remark-gfm';
import { visit } from 'unist-util-visit';
import type { Heading } from '../../lib/pages/site-data';
import { FileProblem, messageOf } from '../problems';

interface ComponentUse {
  name: string;
  attributes: Record<string, string>;
  /** The MDX between its tags. */
  content: string;
}

/** What the checks and the navigation need to know of a page's body. */
export interface Outline {
  headings: Heading[];
  links: string[];
  components: ComponentUse[];
}

const parser = createProcessor({ remarkPlugins: [remarkGfm] });

function sourceOf(body: string, nodes: RootContent[]): string {
  return body.slice(nodes[0]?.position?.start.offset ?? 0, nodes.at(-1)?.position?.end.offset ?? 0);
}

function parse(path: string, body: string): Root {
  try {
    return parser.parse(body);
  } catch (error) {
    throw new FileProblem(path, `line ${(error as { line?: number }).line ?? '?'}: ${messageOf(error)}`);
  }
}

export function outlineOf(path: string, body: string): Outline {
  const outline: Outline = { headings: [], links: [], components: [] };
  const slugger = new GithubSlugger();
  visit(parse(path, body), (node) => {
    if (node.type === 'heading')
      outline.headings.push({ id: slugger.slug(toString(node)), text: toString(node), depth: node.depth });
    if (node.type === 'link' || node.type === 'definition') outline.links.push(node.url);
    if (node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression' || node.type === 'mdxjsEsm') {
      throw new FileProblem(
        path,
        `line ${node.position?.start.line}: this would run as JavaScript. Put braces in backticks.`,
      );
    }
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
      const attributes = node.attributes.flatMap((attribute) =>
        'name' in attribute && typeof attribute.value === 'string' ? [[attribute.name, attribute.value] as const] : [],
      );
      const content = sourceOf(body, node.children);
      outline.components.push({ name: node.name ?? '', attributes: Object.fromEntries(attributes), content });
    }
  });
  return outline;
}
