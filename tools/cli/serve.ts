import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { buildSite, isSiteStale, type SiteOptions } from '../build/build-site';
import { BuildProgress } from '../build/progress';
import { OUT } from '../paths';
import { Preview } from '../preview/preview';
import { siteServer } from './site-server';

function listenProblem({ code, message }: NodeJS.ErrnoException, port: number, host: string): string {
  if (code === 'EADDRINUSE') return `Port ${port} is in use. Choose another with --port or PORT.`;
  if (code === 'EACCES') return `This user may not listen on port ${port}. Choose another with --port or PORT.`;
  const reason = code === 'EADDRNOTAVAIL' ? 'it is not an address of this machine' : message;
  return `Cannot listen on ${host}: ${reason}. Give --host one such as 127.0.0.1, or 0.0.0.0 for all.`;
}

async function listen(server: Server, port: number, host: string): Promise<void> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new Error(listenProblem(error as NodeJS.ErrnoException, port, host), { cause: error });
  }
}

export interface ServeOptions extends SiteOptions {
  port: number;
  host: string;
  /** Whether to answer only once the whole site is built. */
  wait?: boolean;
}

/** `runref serve`. */
export async function serve({ port, host, wait, ...site }: ServeOptions): Promise<void> {
  const isStale = isSiteStale(site);
  const progress = new BuildProgress();
  const preview = isStale && !wait ? new Preview(site.basePath, progress) : undefined;
  const server = siteServer(OUT, site.basePath, preview?.intercept);
  // The build can keep this thread busy for seconds, and a request that came meanwhile would be cut off as idle.
  if (preview) server.keepAliveTimeout = 0;
  function announce(): void {
    const address = `${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
    console.log(`Runref is at http://${address}${site.basePath}/`);
  }
  // A bad address is reported now, not after minutes of building.
  await listen(server, port, host);
  if (!isStale) return announce();
  console.log(`Building the site in ${OUT}.`);
  if (!preview) {
    await once(server.close(), 'close');
    await buildSite(site, progress);
    await listen(server, port, host);
    return announce();
  }
  try {
    await buildSite(site, progress, async (preparation) => {
      await preview.start(preparation);
      announce();
      console.log('Each page is built when you open it. The rest follows in the background.');
    });
    console.log('The whole site is built.');
  } catch (error) {
    server.close().closeAllConnections();
    throw error;
  } finally {
    preview.finish();
  }
}
