import { join } from 'node:path';
import type { Navigation, SectionData, SiteData } from '../../lib/pages/site-data';
import type { Download, ToolchainDownloads } from '../../lib/runner/protocol';
import type { WorkerUrls } from '../../lib/runner/worker-urls';
import { CLANG_VERSION } from '../compiler/clang-package';
import { programsOf, type Page } from '../content/page';
import { readContent } from '../content/read-content';
import { SECTIONS } from '../content/sections';
import { hurry, RANK, type Priority } from '../jobs/job-pool';
import { CONTENT } from '../paths';
import { messageOf } from '../problems';
import { executeAll } from '../programs/execute-all';
import { readProgramCase, type ProgramCase } from '../programs/program-case';
import { verify } from '../programs/verify';
import { callFormOf } from './call-form-data';
import { codeLinkers } from './code-links/code-linker';
import { conceptAnswers, showsConceptAnswers } from './concept-answers';
import { exampleMaker, type ExampleMaker } from './example-data';
import { SectionBuilder } from './page-data';
import { PublicFiles } from './public-files';
import { publishSearch } from './search-data';
import { allDownloads, publishPart } from './toolchain-assets';
import type { PartName } from './toolchain-parts';
import { publishWorkers } from './workers';
import { writeData } from './write-data';

const CANNOT_BUILD = 'The site cannot be built:\n';

export function stopOn(problems: string[]): void {
  if (problems.length > 0) throw new Error(CANNOT_BUILD + problems.join('\n'));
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

/** Work that is done once for each key. Asking for it again can only make it more urgent. */
function onceEach<Key, Result>(
  work: (key: Key, priority: Priority) => Promise<Result>,
): (key: Key, rank?: number) => Promise<Result> {
  const started = new Map<Key, { priority: Priority; result: Promise<Result> }>();
  return (key, rank = RANK.ordinary) => {
    const priority = started.get(key)?.priority ?? { rank };
    hurry(priority, rank);
    const result = started.get(key)?.result ?? work(key, priority);
    started.set(key, { priority, result });
    return result;
  };
}

/** Everything before Next.js: runs the pages' programs, and writes `public` and the pages' data, in any order. */
export class Preparation {
  private readonly output = new PublicFiles();
  private readonly sections: Map<string, SectionBuilder>;
  private shared?: Promise<Omit<SiteData, 'assets'>>;
  private workers?: Promise<WorkerUrls>;

  constructor(readonly pages: Page[]) {
    this.sections = new Map(Object.keys(SECTIONS).map((key) => [key, new SectionBuilder(key, pages)]));
  }

  /**
   * Reads and checks the content.
   * @param folders If any are given, the site has only the pages below them.
   */
  static async open(folders: string[]): Promise<Preparation> {
    const { pages: all, problems } = await readContent();
    stopOn(problems);
    const pages = folders.length === 0 ? all : all.filter(({ path }) => folders.some((one) => path.startsWith(one)));
    stopOn(pages.length === 0 ? [`There is no page in ${folders.join(' or ')}.`] : []);
    return new Preparation(pages);
  }

  readonly preparePage = onceEach(async (page: Page, priority): Promise<void> => {
    const [makeExample, answers] = await Promise.all([
      this.runExamples(programsOf(page), priority),
      showsConceptAnswers(page) ? conceptAnswers() : undefined,
    ]);
    const data = this.sections.get(page.section)?.pageData(page, makeExample);
    writeData(`${page.section}/${page.slug}`, { ...data, conceptAnswers: answers, callForm: await callFormOf(page) });
  });

  readonly publishPart = onceEach((name: PartName, priority): Promise<Download> =>
    publishPart(this.output, name, priority),
  );

  /** Writes what every route needs: navigation, search, the workers, and the examples of the home page and the playground. */
  async prepareShared(toolchain: ToolchainDownloads): Promise<void> {
    const [workers, shared] = await Promise.all([
      (this.workers ??= publishWorkers(this.output)),
      (this.shared ??= this.sharedData()),
    ]);
    writeData('site', {
      ...shared,
      assets: { ...workers, toolchain, compilerVersion: CLANG_VERSION },
    } satisfies SiteData);
  }

  /** It goes on after a page fails, so that the error names every problem. */
  async prepareEverything(onProgress: (done: number, total: number) => void): Promise<void> {
    const total = this.pages.flatMap(programsOf).length;
    let done = 0;
    const results = await Promise.allSettled([
      allDownloads(this.publishPart).then((toolchain) => this.prepareShared(toolchain)),
      ...this.pages.map((page) =>
        this.preparePage(page).then(() => onProgress((done += programsOf(page).length), total)),
      ),
    ]);
    const problems = results.flatMap((result) => (result.status === 'rejected' ? messageOf(result.reason) : []));
    stopOn([...new Set(problems)].map((problem) => problem.replace(CANNOT_BUILD, '')));
    this.output.removeLeftovers();
  }

  private async runExamples(programs: ProgramCase[], priority: Priority): Promise<ExampleMaker> {
    const executions = await executeAll(programs, priority);
    stopOn([...executions].flatMap(([program, execution]) => verify(program, execution) ?? []));
    return exampleMaker(this.output, executions);
  }

  private async sharedData(): Promise<Omit<SiteData, 'assets'>> {
    const { output, pages } = this;
    const home = readProgramCase(join(CONTENT, 'home/home.c'), 'ucrt');
    const playground = readProgramCase(join(CONTENT, 'home/playground.c'), 'ucrt');
    const [makeExample, search] = await Promise.all([
      this.runExamples([home, playground], { rank: RANK.readerIsWaiting }),
      publishSearch(output, pages),
    ]);
    const sections = [...this.sections.values()].map((section) => section.sectionData());
    return {
      sections,
      navigationUrl: output.writeHashed('navigation-*.json', Buffer.from(JSON.stringify(navigationOf(sections)))),
      search,
      homeExample: makeExample('home', home, codeLinkers(pages)()),
      playgroundExample: makeExample('playground', playground),
    };
  }
}
