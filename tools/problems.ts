import { parse } from 'yaml';
import { z } from 'zod';
import { shown } from './paths';
import { readTextFile } from './read-text-file';

/** A mistake in a content or test file. The message names the file. */
export class FileProblem extends Error {
  constructor(path: string, message: string) {
    super(`${shown(path)}: ${message}`);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function parseYaml<Schema extends z.ZodType>(
  path: string,
  schema: Schema,
  text = readTextFile(path),
  options: Parameters<typeof parse>[2] = {},
): z.output<Schema> {
  let data: unknown;
  try {
    data = parse(text, options);
  } catch (error) {
    throw new FileProblem(path, messageOf(error));
  }
  const result = schema.safeParse(data);
  if (!result.success) throw new FileProblem(path, z.prettifyError(result.error));
  return result.data;
}
