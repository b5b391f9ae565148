import { join } from 'node:path';
import type { Navigation, SectionData, SiteData } from '../../components/site/site-data';
import { programsOf, type Page } from '../content/page';
import { readContent } from '../content/read-content';
import { SECTIONS } from '../content/sections';
import { CONTENT } from '../paths';
import { executeAll } from '../programs/execute-all';
import { readProgramCase, type ProgramCase } from '../programs/program-case';
import { verify } from '../programs/verify';
import { CLANG_VERSION } from '../toolchain/clang-package';
import { callFormOf } from './call-form-data';
import { codeLinkers } from './code-links/code-linker';
import { conceptAnswers, showsConceptAnswers } from './concept-answers';
import { exampleMaker, type ExampleMaker } from './example-data';
import { SectionBuilder } from './page-data';
import { progressReporter } from './progress';
import { PublicFiles } from './public-files';
import { publishSearch } from './search-data';
import { publishToolchain } from './toolchain-assets';
import { publishWorkers } from './workers';
import { writeData } from './write-data';

export function stopOn(problems: string[]): void {
  if (problems.length > 0) throw new Error(`The site cannot be built:\n${problems.join('\n')}`);
}

async function runExamples(output: PublicFiles, programs: ProgramCase[], label?: string): Promise<ExampleMaker> {
  const executions = await executeAll(programs, label ? progressReporter(label) : undefined);
  stopOn([...executions].flatMap(([program, execution]) => verify(program, execution) ?? []));
  return exampleMaker(output, executions);
}

function sectionBuilders(pages: Page[]): SectionBuilder[] {
  return Object.keys(SECTIONS).map((key) => new SectionBuilder(key, pages));
}

function navigationOf(sections: SectionData[]): Navigation {
  return Object.fromEntries(
    sections.flatMap((section) =>
      section.categories.map(({ key, pages }) => [
        `${section.url}#${key}`,
        pages.map(({ title, url }) => ({ title, url })),
      ]),
    ),
  );
}

/** Runs the programs of the chosen pages, and writes those pages' data. */
export async function preparePages(output: PublicFiles, pages: Page[], chosen: Page[]): Promise<void> {
  const makeExample = await runExamples(output, chosen.flatMap(programsOf), chosen.length > 1 ? 'Examples' : undefined);
  for (const section of sectionBuilders(pages)) {
    for (const page of section.pages.filter((candidate) => chosen.includes(candidate))) {
      const data = section.pageData(page, makeExample);
      if (showsConceptAnswers(page)) data.conceptAnswers = await conceptAnswers();
      writeData(`${page.section}/${page.slug}`, { ...data, callForm: await callFormOf(page) });
    }
  }
}

/** The workers and the compiler. No page's content affects them. */
export async function prepareAssets(output: PublicFiles): Promise<SiteData['assets']> {
  return {
    ...(await publishWorkers(output)),
    toolchain: await publishToolchain(output),
    compilerVersion: CLANG_VERSION,
  };
}

/** What every route needs: navigation, search, and the examples of the home page and the playground. */
export async function prepareShared(output: PublicFiles, pages: Page[], assets: SiteData['assets']): Promise<void> {
  const home = readProgramCase(join(CONTENT, 'home/home.c'), 'ucrt');
  const playground = readProgramCase(join(CONTENT, 'home/playground.c'), 'ucrt');
  const makeExample = await runExamples(output, [home, playground]);
  const sections = sectionBuilders(pages).map((section) => section.sectionData());
  writeData('site', {
    sections,
    navigationUrl: output.writeHashed('navigation-*.json', Buffer.from(JSON.stringify(navigationOf(sections)))),
    assets,
    search: await publishSearch(output, pages),
    homeExample: makeExample('home', home, codeLinkers(pages)()),
    playgroundExample: makeExample('playground', playground),
  } satisfies SiteData);
}

/**
 * Everything before Next.js: checks the content, runs its programs, and writes `public` and the pages' data.
 * @param folders If any are given, only the pages below them are built.
 */
export async function prepareSite(folders: string[] = []): Promise<void> {
  const { pages: all, problems } = await readContent();
  stopOn(problems);
  const pages = folders.length === 0 ? all : all.filter(({ path }) => folders.some((one) => path.startsWith(one)));
  stopOn(pages.length === 0 ? [`There is no page in ${folders.join(' or ')}.`] : []);
  const output = new PublicFiles();
  await preparePages(output, pages, pages);
  console.log('Packing the compiler');
  await prepareShared(output, pages, await prepareAssets(output));
  output.removeLeftovers();
}
