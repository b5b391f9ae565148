import { once } from 'node:events';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { temporaryFolder } from '../temporary-folder';
import { siteServer } from './site-server';

const LONG = 'A line of text.\n'.repeat(200_000);
const folder = temporaryFolder({
  'secret.txt': 'SECRET',
  'site-private/index.html': 'SECRET',
  'site/.hidden': 'SECRET',
  'site/index.html': 'home',
  'site/404.html': 'lost',
  'site/crt/printf/index.html': LONG,
  'site/café 100%/index.html': 'odd name',
  'site/catalog.json': '[]',
  'site/sw.js': '',
  'site/icon.svg': '',
  'site/_next/static/a.css': '',
  'site/_next/static/a.woff2': '',
  'site/assets/a.wasm': LONG,
  'site/assets/workers/run.js': '',
  'site/assets/toolchain/llvm.bin': LONG,
});
const site = join(folder, 'site');
// On Windows, a link to a file needs an administrator.
if (process.platform !== 'win32') symlinkSync(join(folder, 'secret.txt'), join(site, 'linked.txt'));
symlinkSync(join(folder, 'site-private'), join(site, 'linked'), 'junction');
afterAll(() => rmSync(folder, { recursive: true }));

describe.each(['', '/team/docs'])('at the base path "%s"', (base) => {
  const server = siteServer(site, base);
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => void server.close());

  /** Unlike `fetch`, this sends the path as it is and unpacks nothing. */
  async function ask(path, headers = {}, method = 'GET') {
    const sent = request({ host: '127.0.0.1', port: server.address().port, path, headers, method, agent: false });
    const [response] = await once(sent.end(), 'response');
    const body = await buffer(response);
    return { status: response.statusCode, ...response.headers, body, text: body.toString() };
  }
  const get = (path, headers, method) => ask(base + path, headers, method);

  test.each([
    ['gzip', 'gzip', gunzipSync],
    ['gzip, deflate, br, zstd', 'br', brotliDecompressSync],
    ['br;q=0, gzip', 'gzip', gunzipSync],
    ['identity', undefined, (body) => body],
  ])('Accept-Encoding: %s gets %s', async (accepted, encoding, unpack) => {
    for (const path of ['/crt/printf/', '/assets/a.wasm']) {
      const response = await get(path, { 'Accept-Encoding': accepted });
      expect([response['content-encoding'], response.vary]).toEqual([encoding, 'Accept-Encoding']);
      expect(unpack(response.body).toString() === LONG).toBe(true);
    }
  });

  test('the toolchain, and a range of any file, are sent as they are', async () => {
    const toolchain = await get('/assets/toolchain/llvm.bin', { 'Accept-Encoding': 'gzip, br' });
    expect([toolchain['content-encoding'], toolchain.body.length]).toEqual([undefined, LONG.length]);
    const part = await get('/crt/printf/', { 'Accept-Encoding': 'gzip', Range: 'bytes=2-4001' });
    expect(part).toMatchObject({ status: 206, text: LONG.slice(2, 4002) });
    expect((await get('/crt/printf/', { Range: 'bytes=9-2' })).status).toBe(416);
  });

  const FOR_EVER = 'public, max-age=31536000, immutable';
  test.each([
    ['/', 'text/html; charset=utf-8', 'no-cache'],
    ['/catalog.json', 'application/json; charset=utf-8', 'no-cache'],
    ['/sw.js', 'text/javascript; charset=utf-8', 'no-cache'],
    ['/icon.svg?v=1', 'image/svg+xml', 'no-cache'],
    ['/_next/static/a.css', 'text/css; charset=utf-8', FOR_EVER],
    ['/_next/static/a.woff2', 'font/woff2', FOR_EVER],
    ['/assets/a.wasm', 'application/wasm', FOR_EVER],
    ['/assets/missing.wasm', 'text/html; charset=utf-8', 'no-cache'],
  ])('%s is %s, %s', async (path, type, caching) => {
    expect(await get(path)).toMatchObject({ 'content-type': type, 'cache-control': caching });
  });

  test('an ETag saves a download until the file changes', async () => {
    writeFileSync(join(site, 'changing.txt'), 'old');
    const unchanged = { 'If-None-Match': (await get('/changing.txt')).etag };
    expect(await get('/changing.txt', unchanged)).toMatchObject({ status: 304, text: '' });
    writeFileSync(join(site, 'changing.txt'), 'newer');
    expect(await get('/changing.txt', unchanged)).toMatchObject({ status: 200, text: 'newer' });
    rmSync(join(site, 'changing.txt'));
    expect((await get('/changing.txt')).status).toBe(404);
  });

  test('workers get a policy, and pages get no header that forbids framing', async () => {
    for (const path of ['/assets/workers/run.js', '/sw.js']) {
      expect((await get(path))['content-security-policy']).toBe(
        "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
      );
    }
    const page = await get('/');
    expect([page['content-security-policy'], page['x-frame-options']]).toEqual([undefined, undefined]);
  });

  test('a folder redirects to its slash and keeps the query', async () => {
    expect(await get('/crt/printf?q=a%20b&c')).toMatchObject({
      status: 301,
      location: `${base}/crt/printf/?q=a%20b&c`,
    });
    const { location } = await get('/caf%C3%A9%20100%25');
    expect((await ask(location)).text).toBe('odd name');
    expect(await get('//crt')).toMatchObject({ status: 404 });
  });

  test('HEAD has the headers alone, and other methods are refused', async () => {
    expect(await get('/', {}, 'HEAD')).toMatchObject({ status: 200, 'content-length': '4', text: '' });
    expect(await get('/absent/', {}, 'HEAD')).toMatchObject({ status: 404, text: '' });
    for (const method of ['POST', 'PUT', 'DELETE', 'OPTIONS']) {
      expect(await get('/', {}, method)).toMatchObject({ status: 405, allow: 'GET, HEAD' });
    }
  });

  test.each(['/%', '/%E0%A4%A', '/%ff', '/index.html%00'])('%s is a bad request', async (path) => {
    expect((await get(path)).status).toBe(400);
  });

  test('a missing page, however long its path, gets the 404 page', async () => {
    for (const path of ['/absent/', '/assets/', '/catalog.json/', `/crt/printf/%23s=1.${'a'.repeat(100_000)}z`]) {
      expect(await get(path)).toMatchObject({ status: 404, text: 'lost' });
    }
  });

  test.each([
    '/../secret.txt',
    '/crt/../../secret.txt',
    '/%2e%2e/secret.txt',
    '/..%2fsecret.txt',
    '/%2e%2e%2fsite-private/',
    '/%252e%252e/secret.txt',
    '/..%5csecret.txt',
    '/..\\secret.txt',
    `/${join(folder, 'secret.txt')}`,
    '/linked.txt',
    '/linked',
    '/linked/',
    '/.hidden',
  ])('%s reaches nothing outside the site', async (path) => {
    expect(await get(path)).toMatchObject({ status: 404, text: 'lost' });
  });

  test.runIf(base)('only the root and the base itself lead into the site', async () => {
    expect(await ask('/?q=1')).toMatchObject({ status: 302, location: `${base}/?q=1` });
    expect(await ask(`${base}?q=1`)).toMatchObject({ status: 301, location: `${base}/?q=1` });
    for (const path of ['/catalog.json', `${base}-private/`, `${base}catalog.json`, '/team/']) {
      expect((await ask(path)).status).toBe(404);
    }
  });
});
