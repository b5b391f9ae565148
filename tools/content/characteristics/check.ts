import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, shown } from '../../paths';
import { executeOnWorker } from '../../programs/execute-all';
import { rowsOf, type Characteristics } from './table';

const ARCHETYPES = readFileSync(join(ROOT, 'tools/content/characteristics/archetypes.hpp'), 'utf8');

function assertionsOf(table: Characteristics, tableIndex: number): string {
  const head = `template <${table.parameters.map((name) => `class ${name}`).join(', ')}>`;
  const args = `<${table.parameters.join(', ')}>`;
  const expand = (constraint: string): string =>
    constraint.replace(/\bElement\b/g, 'range_reference_t<View>').replace(/\b(View|Accepted)\b/g, `$1${args}`);
  let searches = 0;
  // As a concept, the constraint stops at `Accepted` before it names a view that does not exist.
  const search = (constraint: string, outcome: 'none' | 'some', message: string): string => {
    const id = searches++;
    const found = `is_same_v<Find<Search${id}, Cases>::type, None>`;
    return `${head} concept Meets${id} = ${expand(constraint)};
${head} struct Search${id} : bool_constant<Meets${id}${args}> {};
static_assert(${outcome === 'some' ? '!' : ''}${found}, ${JSON.stringify(`${shown(table.path)}: ${message}`)});`;
  };
  const rows = rowsOf(table).flatMap((cell, index) => {
    const scope = cell === table.requirement ? '' : 'Accepted && ';
    const ofCell = (constraint: string): string => constraint.replace(/\bClaimed\b/g, `Claimed${index}${args}`);
    return [
      cell.claim ? `${head} concept Claimed${index} = ${cell.claim};` : '',
      `${head} concept Agrees${index} = ${expand(ofCell(cell.agrees))};`,
      search(`${scope}(!Agrees${index}${args})`, 'none', `the cell ${cell.label} is wrong`),
      ...cell.witnesses.map((witness) =>
        search(`Accepted && (${ofCell(witness)})`, 'some', `the cell ${cell.label} has no archetype for ${witness}`),
      ),
    ];
  });
  return `namespace table${tableIndex} {
using Cases = List<${table.cases.map((list) => `List<${list}>`).join(', ')}>;
${head} using View = ${table.view};
${head} concept Accepted = requires { typename View${args}; };
${table.requirement ? '' : search('(!Accepted)', 'none', 'the view refuses an archetype')}
${rows.join('\n')}
}`;
}

/** A program that compiles only if every cell of the tables is right for every archetype. */
export function checkingProgram(tables: Characteristics[], preamble = ''): string {
  return [ARCHETYPES, preamble, ...tables.map(assertionsOf), 'int main() {}\n'].join('\n');
}

/** The compiler's errors. Each for a wrong cell names the file, the cell and an archetype that contradicts it. */
export async function compilerErrors(code: string): Promise<string[]> {
  const source = { code, language: 'cpp', target: 'std', debug: false } as const;
  const { diagnostics, wasmPath } = await executeOnWorker({ source, inputs: {} });
  const errors = diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message);
  return wasmPath || errors.length > 0 ? errors : ['the checks did not compile'];
}
