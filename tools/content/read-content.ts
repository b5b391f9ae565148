import { FileProblem } from '../problems';
import { deadLinks, duplicateNames } from './check-links';
import { pageProblems } from './check-page';
import { pagePaths, readPage, type Page } from './page';

export interface Content {
  pages: Page[];
  /** Each names its file. */
  problems: string[];
}

export function problemsOf(page: Page, pages: Page[]): string[] {
  const found = [...pageProblems(page), ...duplicateNames(page, pages), ...deadLinks(page, pages)];
  return found.map((problem) => new FileProblem(page.path, problem).message);
}

/** Reads every page, and reports the problems of those that `include` accepts. It runs no program. */
export async function readContent(
  paths = pagePaths(),
  include: (path: string) => boolean = () => true,
): Promise<Content> {
  const pages: Page[] = [];
  const problems: string[] = [];
  for (const path of paths) {
    try {
      pages.push(await readPage(path));
    } catch (error) {
      if (!(error instanceof FileProblem)) throw error;
      if (include(path)) problems.push(error.message);
    }
  }
  for (const page of pages.filter(({ path }) => include(path))) problems.push(...problemsOf(page, pages));
  return { pages, problems };
}
