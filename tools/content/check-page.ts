import { MDX_COMPONENT_NAMES } from '../../lib/pages/component-names';
import type { Page } from './page';

/** The sections of a reference page that its author writes. The rest come from front matter and declarations. */
const REFERENCE_SECTIONS = [
  'Example',
  'Requirements',
  'Characteristics',
  'Members',
  'Parameters',
  'Return value',
  'Errors',
  'Remarks',
  'Pitfalls',
  'Differences',
];
const HTML_TAGS = ['br', 'kbd', 'sub', 'sup'];

function shapeProblems({ meta, outline, examples }: Page): string[] {
  if (outline.headings.some(({ depth }) => depth === 1))
    return ['the title comes from front matter: begin headings at ##.'];
  if (meta.kind === 'topic') return [];
  const sections = outline.headings.filter(({ depth }) => depth === 2).map(({ text }) => text);
  const inOrder = REFERENCE_SECTIONS.filter((section) => sections.includes(section));
  return [
    ...(sections.join() === inOrder.join()
      ? []
      : [`the ## headings must be among, and in the order of: ${REFERENCE_SECTIONS.join(', ')}.`]),
    ...(sections[0] === 'Example' && examples.size > 0
      ? []
      : ['a reference page begins with ## Example and a running one.']),
  ];
}

function componentProblems({ outline: { components }, examples, errorRows, characteristics }: Page): string[] {
  const known: readonly string[] = [...MDX_COMPONENT_NAMES, ...HTML_TAGS];
  const shown = components.filter(({ name }) => name === 'Example').map(({ attributes }) => attributes.file ?? '');
  const ids = [...shown.map((file) => file.replace(/\.\w+$/, '')), ...errorRows.map(({ id }) => `error-${id}`)];
  const hasTable = components.some(({ name }) => name === 'Errors');
  const hasCharacteristics = components.some(({ name }) => name === 'Characteristics');
  return [
    ...components.filter(({ name }) => !known.includes(name)).map(({ name }) => `<${name}> is not a component.`),
    ...shown.filter((file) => !examples.has(file)).map((file) => `the example file "${file}" does not exist.`),
    ...[...examples.keys()]
      .filter((file) => !shown.includes(file))
      .map((file) => `${file} is not shown by any <Example>.`),
    ...ids.filter((id, index) => ids.indexOf(id) !== index).map((id) => `two examples have the id ${id}.`),
    ...(hasTable === errorRows.length > 0 ? [] : ['<Errors /> and errors.yaml need each other.']),
    ...(hasCharacteristics === !!characteristics
      ? []
      : ['<Characteristics /> and characteristics.yaml need each other.']),
  ];
}

function nameProblems({ meta, library }: Page): string[] {
  if (meta.syntax !== undefined) return [];
  return meta.names.filter((name) => !library.find(name)).map((name) => `the runtime does not declare ${name}.`);
}

/** What is wrong with a page on its own. */
export function pageProblems(page: Page): string[] {
  return [...shapeProblems(page), ...componentProblems(page), ...nameProblems(page)];
}
