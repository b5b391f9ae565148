import { cppLanguage } from '@codemirror/lang-cpp';

type SyntaxNode = ReturnType<typeof cppLanguage.parser.parse>['topNode'];

/** A place where code uses a name that it does not itself declare. */
export interface NameUse {
  /** A header's name has its angle brackets. */
  name: string;
  /** Such as `std::ranges::`. */
  qualifier: string;
  from: number;
  to: number;
  /** Inside a class, or a member function, where a bare name may be an inherited member. */
  inClass: boolean;
}

const NAMES = ['Identifier', 'TypeIdentifier', 'NamespaceIdentifier'];
const ANY_NAME_DECLARES = /^(Declaration|ParameterDeclaration|StructuredBindingDeclarator|PreprocDirective)$/;
const FIRST_NAME_DECLARES = /Declarator$|^(Enumerator|OptionalParameterDeclaration|ConceptDefinition)$/;
const FIRST_TYPE_DECLARES = /Declarator$|^(AliasDeclaration|\w*TypeParameterDeclaration)$/;

function declares(node: SyntaxNode, code: string): boolean {
  const { parent } = node;
  if (!parent) return false;
  const isFirst = parent.getChild(node.name)?.from === node.from;
  if (node.name === 'Identifier') {
    if (parent.name === 'PreprocDirective') return /^#\s*define/.test(code.slice(parent.from, node.from));
    if (parent.name === 'ForRangeLoop') return /^\s*:(?!:)/.test(code.slice(node.to));
    if (parent.name === 'AssignmentExpression') return isFirst && parent.parent?.name === 'LambdaCaptureSpecifier';
    // In `int *p = q` and `(*f)[n]` the declared name is nested, so the bare one is a use.
    const leads = isFirst && !node.prevSibling?.name.endsWith('Declarator') && node.prevSibling?.name !== '[';
    return ANY_NAME_DECLARES.test(parent.name) || (leads && FIRST_NAME_DECLARES.test(parent.name));
  }
  if (parent.name === 'TypeDefinition')
    return node.prevSibling?.name !== 'typedef' && !node.nextSibling?.name.match(/Declarator|Identifier/);
  if (/^(Struct|Class|Union|Enum)Specifier$/.test(parent.name)) return node.nextSibling !== null;
  return isFirst && FIRST_TYPE_DECLARES.test(parent.name);
}

function isInClass(node: SyntaxNode): boolean {
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (outer.name === 'FieldDeclarationList') return true;
    if (outer.getChild('FunctionDeclarator')?.getChild('ScopedIdentifier')) return true;
  }
  return false;
}

/** The members that the code's classes and structs declare. */
export function memberNames(code: string): string[] {
  const names: string[] = [];
  cppLanguage.parser.parse(code).iterate({
    enter({ name, node, from, to }) {
      if (name === 'FieldIdentifier' && node.parent?.name.includes('Declarat')) names.push(code.slice(from, to));
    },
  });
  return names;
}

/**
 * Reads C or C++ with the editor's parser, so strings, comments and members are never uses. There are no scopes: a name
 * that the code declares anywhere is left alone everywhere, since a missing link does less harm than a wrong one.
 */
export function nameUses(code: string): NameUse[] {
  const uses: NameUse[] = [];
  const declared = new Set<string>();
  cppLanguage.parser.parse(code).iterate({
    enter({ node, from, to }) {
      const name = code.slice(from, to);
      if (node.name === 'SystemLibString') uses.push({ name, qualifier: '', from, to, inClass: false });
      if (!NAMES.includes(node.name)) return;
      const line = code.slice(code.lastIndexOf('\n', from) + 1, from);
      const [, access, qualifier = ''] = /(\.|->|>::)?((?:\w+::)*)$/.exec(line) ?? [];
      if (!qualifier && declares(node, code)) declared.add(name);
      else if (!access) uses.push({ name, qualifier, from, to, inClass: isInClass(node) });
    },
  });
  const members = new Set(memberNames(code));
  return uses.filter(
    ({ name, qualifier, inClass }) => qualifier || !(declared.has(name) || (inClass && members.has(name))),
  );
}
