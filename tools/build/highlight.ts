import { createHighlighter, type ThemedToken, type ThemeRegistration } from 'shiki';
import { withBase } from '../../lib/pages/base-path';
import type { CodeLink } from './code-links/code-linker';

const LANGUAGES = ['c', 'cpp'] as const;
const PLAIN = 'inherit';

const SCOPES_BY_COLOR = {
  'var(--code-token-keyword)': [
    'keyword',
    'storage',
    'support.type',
    'keyword.operator.sizeof',
    'keyword.operator.wordlike',
  ],
  'var(--code-token-string)': ['string'],
  'var(--code-token-constant)': ['constant', 'keyword.other.unit'],
  'var(--code-token-function)': ['entity.name.function'],
  'var(--code-token-comment)': ['comment'],
  [PLAIN]: ['keyword.operator', 'storage.modifier.array', 'storage.modifier.pointer', 'storage.modifier.reference'],
};

/** Colors are CSS variables, so one copy of the HTML serves light and dark. */
const theme: ThemeRegistration = {
  name: 'runref',
  fg: PLAIN,
  bg: 'transparent',
  tokenColors: Object.entries(SCOPES_BY_COLOR).map(([foreground, scope]) => ({ scope, settings: { foreground } })),
};

const highlighter = await createHighlighter({ themes: [theme], langs: [...LANGUAGES] });

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

/** Links stay out of the Tab order, which they would flood: `CodeLinkKeys` reaches them from the block. */
function tokenHtml({ content, offset }: ThemedToken, links: CodeLink[]): string {
  let [html, done] = ['', 0];
  for (const { from, to, url } of links) {
    const [start, end] = [Math.max(from - offset, 0), Math.min(to - offset, content.length)];
    if (start >= end) continue;
    html += escapeHtml(content.slice(done, start));
    html += `<a href="${withBase(url)}" tabindex="-1">${escapeHtml(content.slice(start, end))}</a>`;
    done = end;
  }
  return html + escapeHtml(content.slice(done));
}

/** The inside of a `<code>` element. */
export function highlight(code: string, language: string, findLinks?: (code: string) => CodeLink[]): string {
  const lang = LANGUAGES.find((known) => known === language);
  const links = (lang && findLinks?.(code)) || [];
  const lines = highlighter.codeToTokensBase(code.trimEnd(), { lang, theme, tokenizeTimeLimit: 0 });
  const colored = (token: ThemedToken): string =>
    token.color?.startsWith('var(')
      ? `<span style="color:${token.color}">${tokenHtml(token, links)}</span>`
      : tokenHtml(token, links);
  return lines.map((tokens) => tokens.map(colored).join('')).join('\n');
}
