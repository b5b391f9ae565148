import { readdirSync, readFileSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { filesIn, ROOT } from '../paths';
import { temporaryFolder } from '../temporary-folder';
import { checkFileSizes, finishExport } from './finish-export';

function siteWith(files) {
  const site = temporaryFolder(files);
  onTestFinished(() => rmSync(site, { recursive: true }));
  return site;
}

const START = '(self.__next_f=self.__next_f||[]).push([0])';
const push = (text) => `self.__next_f.push([1,"${text}"])`;
const scripts = (...codes) => codes.map((code) => `<script>${code}</script>`).join('');
const page = (body, data = scripts(START, push('0:{}'))) =>
  `<html><head><meta charSet="utf-8"/></head><body>${body}${data}</body></html>`;

const EXPORT = { 'index.html': page(''), 'index.txt': '0:{}', '_next/static/id/_buildManifest.js': '' };

function finishedSite(files) {
  const site = siteWith(files);
  finishExport(site);
  return site;
}

function finished(body, data?) {
  return readFileSync(join(finishedSite({ ...EXPORT, 'index.html': page(body, data) }), 'index.html'), 'utf8');
}

test('payloads and build manifests go, other files stay, and GitHub Pages is told to leave the site alone', () => {
  const site = finishedSite({
    ...EXPORT,
    '_next/static/chunks/a.js': '',
    'a/index.html': page(''),
    'a/index.txt': '0:{}',
    'a/__next._tree.txt': '0:{}',
    // As Next.js writes them on Windows.
    'a/__next.$d$section/$d$slug/__PAGE__.txt': '0:{}',
    'robots.txt': 'User-agent: *',
  });
  const kept = ['.nojekyll', '_next/static/chunks/a.js', 'a/index.html', 'index.html', 'robots.txt'];
  expect(filesIn(site)).toEqual(kept.map((name) => join(site, name)));
  expect(readdirSync(join(site, 'a'))).toEqual(['index.html']);
});

const without = (name) => Object.fromEntries(Object.entries(EXPORT).filter(([key]) => key !== name));
const withData = (data) => ({ ...EXPORT, 'index.html': page('', data) });

test.each([
  ['no payloads', without('index.txt'), /no navigation payloads/],
  ['a payload under a new name', { ...EXPORT, 'tree.txt': '1a:[]' }, /^tree.txt is a navigation payload/],
  ['no build manifest', without('_next/static/id/_buildManifest.js'), /_buildManifest.js/],
  ['data in another variable', withData(scripts('self.data.push([1,"a"])')), /^index.html: .*data/],
  [
    'data scripts that are apart',
    withData(`${scripts(START, push('a'))} ${scripts(push('b'))}`),
    /^index.html: .*data/,
  ],
])('an export with %s stops the build', (_, files, message) => {
  expect(() => finishedSite(files)).toThrow(message);
});

test('Next.js is pinned, because its private output is edited', () => {
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(dependencies.next).toMatch(/^\d+\.\d+\.\d+$/);
});

test('the policy comes first, with a hash for each inline script', () => {
  const html = finished('<script id="a">alert(1)</script><script src="/a.js"></script>');
  expect(html).toMatch(/^<html><head><meta http-equiv="Content-Security-Policy"/);
  // From `openssl sha256`. The second is for the page's data.
  const hashes = `'sha256-bhHHL3z2vDgxUt0W3dWQOrprscmda2Y5pLsLg4GF+pI=' 'sha256-6ii3L6CTwj1gplWHyEwVHa1mCOm5ByVPSYDlCIbyfrs='`;
  expect(html).toContain(`script-src 'self' 'wasm-unsafe-eval' ${hashes}"`);
});

test('adjacent data scripts become one, wherever their text was cut', () => {
  const html = finished('', scripts(START, push('0:/assets/te'), push('xt-1.js'), push('on')));
  expect(html).toContain(`<body><script>${START};${push('0:/assets/text-1.json')}</script></body>`);
});

test('a policy so long that it would hide the charset stops the build', () => {
  const codes = Array.from({ length: 20 }, (_, index) => `f(${index})`);
  expect(() => finished(scripts(...codes))).toThrow(/^index.html: .*charset/);
});

test('a file above 25 MiB stops the build', () => {
  const site = siteWith({ 'large.bin': '' });
  truncateSync(join(site, 'large.bin'), 26_214_400);
  expect(() => checkFileSizes(site)).not.toThrow();
  truncateSync(join(site, 'large.bin'), 26_214_401);
  expect(() => checkFileSizes(site)).toThrow('above 25 MiB: large.bin');
});

test('a site above 1 GB stops the build', () => {
  const site = siteWith(Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`${index}.bin`, ''])));
  for (const path of filesIn(site)) truncateSync(path, 25e6);
  expect(() => checkFileSizes(site)).not.toThrow();
  truncateSync(join(site, '0.bin'), 25e6 + 1);
  expect(() => checkFileSizes(site)).toThrow('above 1 GB');
});
