import type { PageData } from '../../lib/pages/site-data';
import type { Declaration } from '../../runtime/calls/declare';
import { defineConstant } from '../../runtime/toolchain/headers/headers';
import { arrayOverloadOf, prototypeOf } from '../../runtime/toolchain/headers/prototype';
import type { Page } from '../content/page';
import type { CodeLinker } from './code-links/code-linker';
import { highlight } from './highlight';

/** Enough to use the function, and few enough to leave the example on the first screen. */
const LINES_SHOWN_AT_ONCE = 8;

interface Entry {
  header: string;
  text: string;
}

function textOf(name: string, declaration: Declaration): string {
  switch (declaration.kind) {
    case 'function':
      return `${prototypeOf(declaration)};`;
    case 'constants':
      return defineConstant(name, declaration.values[name] ?? '');
    case 'generic-text':
      return `#define ${name} ${declaration.narrow} /* with _UNICODE: ${declaration.wide} */`;
    case 'includes':
      return '';
    default:
      return declaration.syntax ?? declaration.definition;
  }
}

function block(entries: Entry[], linkCode: CodeLinker): string {
  const groups = [...new Set(entries.map(({ header }) => header))].map((header) => {
    const texts = new Set(entries.filter((entry) => entry.header === header).map(({ text }) => text));
    return [...(header ? [`#include <${header}>\n`] : []), ...texts].join('\n');
  });
  return highlight(groups.join('\n\n'), 'c', linkCode);
}

/** A reference page's Syntax block, from the declarations of its names. */
export function syntaxOf({ meta, library }: Page, linkCode: CodeLinker): PageData['syntax'] {
  if (meta.kind === 'topic') return undefined;
  if (meta.syntax !== undefined) return { html: highlight(meta.syntax, 'cpp', linkCode) };
  const [entries, overloads]: [Entry[], Entry[]] = [[], []];
  for (const name of meta.names) {
    const declaration = library.find(name);
    if (!declaration) continue;
    const header = declaration.headers[0] ?? '';
    entries.push({ header, text: textOf(name, declaration) });
    const overload = declaration.kind === 'function' && arrayOverloadOf(declaration);
    if (overload) overloads.push({ header, text: `\n${overload.prototype}; // C++ only` });
  }
  const all = [...entries, ...overloads];
  let lines = 0;
  const cut = all.findIndex(({ header, text }, index) => {
    lines += text.split('\n').length + (index > 0 && header !== all[index - 1]?.header ? 3 : 0);
    return index > 0 && lines > LINES_SHOWN_AT_ONCE;
  });
  if (cut < 0) return { html: block(all, linkCode) };
  return {
    html: block(all.slice(0, cut), linkCode),
    more: { count: all.length - cut, html: block(all.slice(cut), linkCode) },
  };
}
