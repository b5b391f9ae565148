import { fork, type ChildProcess } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildWithNext, nextProject } from '../build/run-next';
import { SCRIPT_RUNNER, WORKSPACE } from '../paths';

/** A Next.js project of its own, so that the real build can go on beside it. */
const PREVIEW = join(WORKSPACE, '.cache/preview');
/** The scripts, styles and fonts of the preview's pages, which are served at `/_next/static/`. */
export const PREVIEW_STATIC = join(PREVIEW, '.next/static');

/** The site's routes, compiled as for the real build, with no page rendered ahead of time. */
export class Renderer {
  private constructor(
    private readonly server: ChildProcess,
    private readonly port: number,
  ) {}

  /** The data that all routes share must have been written. */
  static async start(): Promise<Renderer> {
    mkdirSync(PREVIEW, { recursive: true });
    const project = nextProject(PREVIEW, { RUNREF_PREVIEW: '1' });
    await buildWithNext(project);
    const server = fork(SCRIPT_RUNNER, ['tools/preview/render-server.ts'], {
      ...project,
      execArgv: [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    const port = await new Promise<number>((resolve, reject) => {
      server.once('message', resolve).once('error', reject);
      server.once('exit', () => reject(new Error('Next.js could not serve the pages while the site is being built.')));
    });
    return new Renderer(server, port);
  }

  /** @param path With the base path, and encoded as in a URL. */
  render(path: string): Promise<Response> {
    return fetch(`http://127.0.0.1:${this.port}${path}`, { redirect: 'manual' });
  }

  stop(): void {
    if (this.server.connected) this.server.disconnect();
  }
}
