// A process that renders pages as they are asked for. It is started in the preview's Next.js project.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import next from 'next';

process.on('disconnect', () => process.exit());

const app = next({ dev: false, dir: process.cwd(), quiet: true });
await app.prepare();
const answer = app.getRequestHandler();
const server = createServer((request, response) => void answer(request, response));
// The other process may be busy for seconds, and would not notice that an idle connection had been closed.
server.keepAliveTimeout = 0;
server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));
