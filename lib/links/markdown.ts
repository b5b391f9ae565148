export interface MarkdownBlock {
  /** A line of our own before the block, such as "Output". */
  label?: string;
  language?: string;
  text: string;
}

/** The fence is longer than any run of backticks in the text, so the text cannot close it. */
function fenced({ label, language = 'text', text }: MarkdownBlock): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  return `${label ? `${label}:\n\n` : ''}${fence}${language}\n${lines}\n${fence}`;
}

/** Fenced blocks and then a link, which must be absolute. Empty blocks are left out. */
export function toMarkdown(blocks: MarkdownBlock[], link: string): string {
  const address = link.replaceAll('(', '%28').replaceAll(')', '%29');
  return [...blocks.filter(({ text }) => text !== '').map(fenced), `[Run it on Runref](${address})\n`].join('\n\n');
}
