// Serves the site while it is being built. Whatever a reader asks for is made next.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Preparation } from '../build/prepare';
import type { BuildProgress } from '../build/progress';
import { allDownloads } from '../build/toolchain-assets';
import type { PartName } from '../build/toolchain-parts';
import { answerWith, kindOf, sendFile, sendHtml } from '../cli/responses';
import type { Interceptor } from '../cli/site-server';
import { RANK } from '../jobs/job-pool';
import { PUBLIC } from '../paths';
import { PREVIEW_STATIC, Renderer } from './renderer';
import { waitingPage } from './waiting-page';

const STATIC_FILES = '/_next/static';
/** How long a request waits for its page before it is answered with the build's progress. */
const PATIENCE_MILLISECONDS = 5000;

export class Preview {
  private preparation?: Preparation;
  private renderer?: Renderer;
  private isSiteBuilt = false;
  /** A part of the compiler is named by its hash, which is not known before it is made. These URLs lead to that name. */
  private readonly pendingParts = new Map<string, PartName>();

  constructor(
    private readonly basePath: string,
    private readonly progress: BuildProgress,
  ) {}

  async start(preparation: Preparation): Promise<void> {
    this.progress.step('Preparing the first pages');
    const session = crypto.randomUUID();
    const toolchain = await allDownloads((name) => {
      const url = `/assets/toolchain/${name}-pending-${session}.bin`;
      this.pendingParts.set(url, name);
      return { url, bytes: 0 };
    });
    await preparation.prepareShared(toolchain);
    this.renderer = await Renderer.start();
    this.preparation = preparation;
  }

  /** From now on it answers only for the files of the tabs that are still open. */
  finish(): void {
    this.isSiteBuilt = true;
    this.renderer?.stop();
  }

  readonly intercept: Interceptor = async (path, request, response) => {
    const part = this.pendingParts.get(path);
    const staticFile = path.startsWith(`${STATIC_FILES}/`) && path.slice(STATIC_FILES.length);
    if (part && this.preparation) {
      const { url } = await this.preparation.publishPart(part, RANK.readerIsWaiting);
      answerWith(response, 302, { Location: this.basePath + url });
    } else if (staticFile && this.renderer && (await kindOf(PREVIEW_STATIC, staticFile)) === 'file') {
      sendFile(PREVIEW_STATIC, staticFile, request, response, true);
    } else if (this.isSiteBuilt) return false;
    else if (!this.preparation) this.showProgress(response);
    else if ((await kindOf(PUBLIC, path)) === 'file') sendFile(PUBLIC, path, request, response);
    else return this.render(this.preparation, path, request, response);
    return true;
  };

  private showProgress(response: ServerResponse): void {
    sendHtml(response.setHeader('Retry-After', 1), 503, waitingPage(this.progress.status));
  }

  private async render(
    preparation: Preparation,
    path: string,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<boolean> {
    const url = path.replace(/\/index\.html$/, '/');
    const page = preparation.pages.find((candidate) => candidate.url === url);
    // A page that fails stops the build, which says why.
    const ready =
      page &&
      preparation.preparePage(page, RANK.readerIsWaiting).then(
        () => true,
        () => false,
      );
    if (ready && !(await Promise.race([ready, sleep(PATIENCE_MILLISECONDS, false, { ref: false })]))) {
      this.showProgress(response);
      return true;
    }
    const rendered = await this.renderer?.render(encodeURI(this.basePath + url)).catch(() => undefined);
    // The build has just finished.
    if (!rendered) return false;
    const [type, location] = [rendered.headers.get('Content-Type') ?? '', rendered.headers.get('Location')];
    const query = /\?.*/s.exec(request.url ?? '')?.[0] ?? '';
    if (location) answerWith(response, 302, { Location: location + query });
    else if (type.startsWith('text/html')) sendHtml(response, rendered.status, await rendered.text());
    else {
      response.writeHead(rendered.status, { 'Content-Type': type, 'Cache-Control': 'no-cache' });
      response.end(Buffer.from(await rendered.arrayBuffer()));
    }
    return true;
  }
}
