import { readFileSync, rmSync, truncateSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { filesIn } from '../paths';
import { temporaryFolder } from '../temporary-folder';
import { checkFileSizes, finishExport } from './finish-export';

function siteWith(files) {
  const site = temporaryFolder(files);
  onTestFinished(() => rmSync(site, { recursive: true }));
  return site;
}

const page = (body) => `<html><head><meta charSet="utf-8"/></head><body>${body}</body></html>`;

function finished(body) {
  const site = siteWith({ 'index.html': page(body) });
  finishExport(site);
  return readFileSync(join(site, 'index.html'), 'utf8');
}

test('navigation payloads go, and other text files stay', () => {
  const site = siteWith({ 'a/index.html': page(''), 'a/index.txt': '', 'a/__next._tree.txt': '', 'robots.txt': '' });
  finishExport(site);
  expect(filesIn(site).map((path) => relative(site, path))).toEqual([join('a', 'index.html'), 'robots.txt']);
});

test('the policy comes first, with a hash for each inline script', () => {
  const html = finished('<script id="a">alert(1)</script><script src="/a.js"></script>');
  expect(html).toMatch(/^<html><head><meta http-equiv="Content-Security-Policy"/);
  // From `openssl sha256`.
  expect(html).toContain(`script-src 'self' 'wasm-unsafe-eval' 'sha256-bhHHL3z2vDgxUt0W3dWQOrprscmda2Y5pLsLg4GF+pI='"`);
});

test('adjacent data scripts become one', () => {
  const pushes = [1, 2, 3].map((number) => `self.__next_f.push([${number}])`);
  const html = finished(pushes.map((code) => `<script>${code}</script>`).join(''));
  expect(html).toContain(`<body><script>${pushes.join(';')}</script></body>`);
});

test('a policy so long that it would hide the charset stops the build', () => {
  const scripts = Array.from({ length: 20 }, (_, index) => `<script>f(${index})</script>`);
  expect(() => finished(scripts.join(''))).toThrow(/^index.html: .*charset/);
});

test('a file above 25 MiB stops the build', () => {
  const site = siteWith({ 'large.bin': '' });
  truncateSync(join(site, 'large.bin'), 26_214_400);
  expect(() => checkFileSizes(site)).not.toThrow();
  truncateSync(join(site, 'large.bin'), 26_214_401);
  expect(() => checkFileSizes(site)).toThrow('above 25 MiB: large.bin');
});
