import { declarator } from '../../calls/c-type';
import type { FunctionDeclaration } from '../../calls/declare';

const LINE_WIDTH = 88;

/** Headers prefix parameter names, so that a program's macros cannot hit them. */
type Rename = (parameter: string) => string;

function signature({ name, returns }: FunctionDeclaration, parameters: string[]): string {
  const oneLine = declarator(returns, `${name}(${parameters.join(', ') || 'void'})`);
  return oneLine.length <= LINE_WIDTH ? oneLine : declarator(returns, `${name}(\n    ${parameters.join(',\n    ')})`);
}

/** Without the semicolon. */
export function prototypeOf(declaration: FunctionDeclaration, rename: Rename = (name) => name): string {
  return signature(
    declaration,
    Object.entries(declaration.params).map(([name, type]) => declarator(type, rename(name))),
  );
}

/** The C++ template that takes an array in place of a buffer and its size. */
export function arrayOverloadOf(
  declaration: FunctionDeclaration,
  rename: Rename = (name) => name,
): { prototype: string; body: string } | undefined {
  const { name: functionName, params, arrayOverload: buffer } = declaration;
  if (buffer === undefined) return undefined;
  const shape = params[buffer]?.shape;
  if (shape?.kind !== 'string' || !shape.size) {
    throw new Error(`${functionName}: arrayOverload must name a string parameter that has a size.`);
  }
  const [length, pack, rest] = [rename(shape.size), rename('Types'), rename('args')];
  const entries = Object.entries(params);
  const isVariadic = entries.some(([, type]) => type.shape.kind === 'variadic');
  const parameters = entries
    .filter(([name]) => name !== shape.size)
    .map(([name, type]) => {
      if (name === buffer) return `${shape.chars.spelling} (&${rename(name)})[${length}]`;
      return type.shape.kind === 'variadic' ? `${pack}... ${rest}` : declarator(type, rename(name));
    });
  const args = entries.map(([name, type]) => (type.shape.kind === 'variadic' ? `${rest}...` : rename(name)));
  return {
    prototype: `template <size_t ${length}${isVariadic ? `, class... ${pack}` : ''}>\n${signature(declaration, parameters)}`,
    body: `{ return ${functionName}(${args.join(', ')}); }`,
  };
}

/** For a search function in C++: the C function's own type, whose result is `const`, and the writable overload. */
export function constOverloadOf(
  declaration: FunctionDeclaration,
  rename: Rename,
): { constForm: FunctionDeclaration; definition: string } | undefined {
  const { name, returns, params, constOverload } = declaration;
  const [first, ...others] = Object.entries(params);
  if (!constOverload || !first) return undefined;
  const [searched, constType] = first;
  const args = [`static_cast<${constType.spelling}>(${rename(searched)})`, ...others.map(([other]) => rename(other))];
  const prototype = prototypeOf({ ...declaration, params: { ...params, [searched]: returns } }, rename);
  return {
    constForm: { ...declaration, returns: constType },
    definition: `inline ${prototype} { return const_cast<${returns.spelling}>(${name}(${args.join(', ')})); }`,
  };
}
