import { z } from 'zod';
import { FileProblem, parseYaml } from '../problems';

const MICROSOFT_CRT_DOCS = 'https://learn.microsoft.com/en-us/cpp/c-runtime-library/';

const schema = z.strictObject({
  title: z.string().min(1),
  /** One sentence of plain text. */
  summary: z
    .string()
    .min(10)
    .max(220)
    .endsWith('.')
    .regex(/^[^`]*$/, 'a summary is plain text, without backticks'),
  category: z.string(),
  /** A topic has free headings and no Syntax block. */
  kind: z.enum(['reference', 'topic']).default('reference'),
  /** The functions, macros, types and constants that this page, and no other, documents. */
  names: z.array(z.string()).default([]),
  /** The Syntax block, in C++, for names that the runtime does not declare: those of libc++ or of the language. */
  syntax: z.string().optional(),
  /** Documented names, or URLs on this site. */
  seeAlso: z.array(z.string()).default([]),
  /** The files of the UCRT source that the behaviour was read from. */
  sources: z.array(z.string()).default([]),
  /** What else it rests on: full sentences. */
  basis: z.string().optional(),
  /** The vendor's pages: full URLs, or paths below Microsoft's CRT documentation. */
  vendor: z
    .array(
      z
        .string()
        .transform((page) => (page.startsWith('https://') ? page : MICROSOFT_CRT_DOCS + page.replace(/\.md$/, ''))),
    )
    .default([]),
});

export type FrontMatter = z.output<typeof schema>;

/** The body keeps its line numbers, so that errors point at the right place. */
export function splitFrontMatter(path: string, text: string): { meta: FrontMatter; body: string } {
  const match = /^---\r?\n(.*?)\r?\n---\r?\n/s.exec(text);
  if (!match) throw new FileProblem(path, 'the page must begin with front matter between two --- lines.');
  const meta = parseYaml(path, schema, match[1]);
  if (meta.kind === 'reference' && meta.names.length === 0)
    throw new FileProblem(path, 'a reference page needs `names`.');
  if (meta.kind === 'reference' && meta.sources.length === 0 && !meta.basis) {
    throw new FileProblem(path, 'say what the behaviour rests on, with `sources` or `basis`.');
  }
  return { meta, body: match[0].replace(/[^\n]/g, '') + text.slice(match[0].length) };
}
