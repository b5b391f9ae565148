// Writes the C++ program that answers for a list of types, and reads what it prints.
import type { ProgramSource } from '../../runtime/toolchain/source';
import { argumentsOf, type Answers, type Subject } from './answers';
import type { Concept } from './concept';

const MARK = 'runref-answers';

/** The standard's exposition-only names come from libc++, so that they mean what they do in its concepts. */
const PRELUDE = `#include <iostream>
#include <ranges>
#include <vector>
#include <concepts>
#include <iterator>
#line 1 "probe"
namespace runref {
using namespace std;
template <class I> using ITER_CONCEPT = std::_ITER_CONCEPT<I>;
template <class T> concept boolean_testable = std::__boolean_testable<T>;
template <class T> concept can_reference = std::__referenceable<T>;
template <class T> concept signed_integer_like = std::__signed_integer_like<T>;
template <class T> concept is_initializer_list = ranges::__is_std_initializer_list<T>;
template <class T> concept defined = !is_class_v<T> || requires { sizeof(T); };
using Path = unsigned long long;
void print(initializer_list<Path> paths) {
  cout << "\\n${MARK}" << hex;
  for (Path path : paths) cout << ' ' << path;
  cout << endl;
}`;

/** Each concept comes after those that it requires. */
function withRequired(concepts: Concept[]): Concept[] {
  const visit = (concept: Concept): Concept[] => [
    ...concept.requirements.flatMap((requirement) => ('concept' in requirement ? visit(requirement.concept) : [])),
    concept,
  ];
  return [...new Set(concepts.flatMap(visit))];
}

/**
 * Defines `why_not_NAME<...>()`: 0 for a yes, or else a hexadecimal digit for each step of the failure path, the
 * outermost last. It stops at the first failure, as the real concept does: going on could cause a hard error.
 */
function definitionOf({ name, qualifiedName = `std::${name}`, params, requirements }: Concept): string {
  const template = `template <${params.map((param) => `class ${param}`).join(', ')}>`;
  const args = `<${params.join(', ')}>`;
  const constraints = requirements.flatMap((requirement, index) =>
    'code' in requirement ? [`${template} concept ${name}_${index} = ${requirement.code};`] : [],
  );
  const steps = requirements.map((requirement, index) => {
    if ('code' in requirement) return `if constexpr (!${name}_${index}${args}) return ${index + 1};`;
    const inner = `why_not_${requirement.concept.name}<${requirement.args.join(', ')}>()`;
    return `if constexpr (${inner} != 0) return ${inner} * 16 + ${index + 1};`;
  });
  return `${constraints.join('\n')}
${template} constexpr Path first_failure_of_${name}() {
  ${steps.join('\n  else ')}
  else return 0;
}
${template} constexpr Path why_not_${name}() {
  constexpr Path path = first_failure_of_${name}${args}();
  static_assert((path == 0) == ${qualifiedName}${args}, "Runref's list of requirements disagrees with ${qualifiedName}");
  return path;
}`;
}

export interface Question {
  subject: Subject;
  concepts: Concept[];
}

/** Each of the subject's types is in a file of its own, as far as diagnostics can tell. */
function aliasesOf(subject: Subject, index: number): { code: string; aliased: Subject } {
  const aliased = { ...subject };
  const lines = (['type', 'sentinel', 'written'] as const).flatMap((field) => {
    if (!subject[field]?.trim()) return [];
    const alias = (aliased[field] = `runref_${field}_${index}`);
    return [
      `using ${alias} =\n#line 1 "${field}"\n${subject[field]}\n;`,
      `static_assert(runref::defined<std::remove_cvref_t<${alias}>>, "the type is declared but not defined");`,
    ];
  });
  return { code: lines.join('\n'), aliased };
}

/**
 * The probe precedes `definitions`, whose names and macros thus cannot disturb it. They keep their own line numbers,
 * and may have a `main`, which is not run.
 */
export function probeProgram(definitions: string, questions: Question[]): ProgramSource {
  const asked = questions.map(({ subject, concepts }, index) => {
    const { code, aliased } = aliasesOf(subject, index);
    const calls = concepts.map(
      (concept) => `runref::why_not_${concept.name}<${argumentsOf(concept, aliased).join(', ')}>()`,
    );
    return { code, print: `  runref::print({\n    ${calls.join(',\n    ')}});` };
  });
  const code = [
    PRELUDE,
    ...withRequired(questions.flatMap(({ concepts }) => concepts)).map(definitionOf),
    '}',
    '#define main runref_unused_main',
    '#line 1 "main.cpp"',
    definitions,
    '',
    '#undef main',
    '#line 1 "probe"',
    ...asked.map(({ code }) => code),
    '#line 1 "probe"',
    'int main() {',
    ...asked.map(({ print }) => print),
    '}\n',
  ].join('\n');
  return { code, language: 'cpp', target: 'std', debug: false };
}

/** One entry for each question, or undefined if the program did not get as far as answering them all. */
export function readAnswers(stdout: string, questions: Question[]): Answers[] | undefined {
  const rows = stdout
    .split(/\r?\n/)
    .filter((line) => line.startsWith(`${MARK} `))
    .map((line) => line.split(' ').slice(1));
  const isComplete =
    rows.length === questions.length && questions.every(({ concepts }, row) => rows[row]?.length === concepts.length);
  if (!isComplete) return undefined;
  const pathOf = (digits = ''): number[] =>
    digits === '0' ? [] : [...digits].reverse().map((digit) => parseInt(digit, 16) - 1);
  return questions.map(({ concepts }, row) =>
    Object.fromEntries(concepts.map(({ name }, column) => [name, pathOf(rows[row]?.[column])])),
  );
}
