/** A constraint that is not taken apart further. The compiler evaluates the very `code` that the reader sees. */
export interface Constraint {
  code: string;
  /** What it asks for. Backticks mark code. */
  meaning: string;
}

/** Another concept, applied to types written in terms of the parameters of the one that requires it. */
export interface ConceptUse {
  concept: Concept;
  args: string[];
}

export type Requirement = Constraint | ConceptUse;

export interface Concept {
  name: string;
  /** The standard's concept, where it is not `std::NAME`. */
  qualifiedName?: string;
  /** Its page's, where that is not its name. */
  slug?: string;
  /** `I` or `R` is the type in question, `S` its sentinel, and `V` what is written through it. */
  params: string[];
  /** A few words on what it adds, for the diagram. */
  adds?: string;
  /** Together they are the concept. They are in the order in which the compiler tries them. */
  requirements: Requirement[];
}

export function uses(concept: Concept, ...args: string[]): ConceptUse {
  return { concept, args };
}

export function holds(code: string, meaning: string): Constraint {
  return { code, meaning };
}

/** The expression must compile, and have exactly the type `result` if one is given. */
export function compiles(
  variables: string,
  expression: string,
  result: string | undefined,
  meaning: string,
): Constraint {
  const body = result ? `{ ${expression} } -> same_as<${result}>` : expression;
  return holds(`requires(${variables}) { ${body}; }`, meaning);
}

export function codeOf(requirement: Requirement): string {
  return 'code' in requirement ? requirement.code : `${requirement.concept.name}<${requirement.args.join(', ')}>`;
}
