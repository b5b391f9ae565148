import { Mistake } from './mistake';

const STRING = String.raw`"(?:[^"\\\n\r]|\\.)*"`;

/** In a recipe, `<size: 16>` is a field with its label and its initial text. */
export const HOLE = new RegExp(String.raw`<([a-z_][\w. ]*): ((?:${STRING}|[^>"])*)>`, 'i');

const PATTERNS = {
  hole: HOLE.source,
  string: `L?${STRING}`,
  character: String.raw`L?'(?:[^'\\\n\r]|\\.)*'`,
  number: String.raw`0x[\da-f.]*p[+-]?\w*|0x[\w.]*|\.?\d(?:e[+-]|[\w.])*`,
  name: String.raw`[a-z_]\w*`,
  mark: String.raw`<<|>>|\+\+|--|[-+*/|&~(){}[\],.=;]`,
};

export interface Token {
  kind: keyof typeof PATTERNS;
  text: string;
}

const MATCHERS = Object.entries(PATTERNS).map(
  ([kind, source]) => [kind as Token['kind'], new RegExp(source, source.startsWith('L') ? 'y' : 'iy')] as const,
);

function unreadable(rest: string): Mistake {
  const [first = ''] = rest;
  if (first === '"' || first === "'") return new Mistake(`The closing ${first} is missing.`);
  if ('“”‘’„'.includes(first)) return new Mistake(`${first} is a typographic quote. C needs " or '.`);
  return new Mistake(`${first} means nothing here. Text goes in double quotes.`);
}

export function tokenize(text: string, allowsHoles: boolean): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    if (/\s/.test(text.charAt(at))) {
      at++;
      continue;
    }
    const match = MATCHERS.find(([kind, matcher]) => {
      matcher.lastIndex = at;
      return (allowsHoles || kind !== 'hole') && matcher.test(text);
    });
    if (!match) throw unreadable(text.slice(at));
    const [kind, { lastIndex }] = match;
    tokens.push({ kind, text: text.slice(at, lastIndex) });
    at = lastIndex;
  }
  return tokens;
}
