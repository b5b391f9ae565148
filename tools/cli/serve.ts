import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { AddressInfo, Server } from 'node:net';
import { OUT } from '../paths';
import { buildSite, isSiteStale, type SiteOptions } from '../site/build-site';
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

/** `runref serve`. */
export async function serve(port: number, host: string, options: SiteOptions): Promise<void> {
  const server = siteServer(OUT, options.basePath);
  if (isSiteStale(options)) {
    // A bad address is reported now, not after minutes of building.
    await listen(server, port, host);
    await once(server.close(), 'close');
    const advice = existsSync(OUT) ? '' : ' The first build compiles every example, which takes some minutes.';
    console.log(`Building the site in ${OUT}.${advice}`);
    await buildSite(options);
  }
  await listen(server, port, host);
  const address = `${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  console.log(`Runref is at http://${address}${options.basePath}/`);
}
