import { expect, test } from 'vitest';
import { crawlerFiles } from './sitemap';

test('with an origin, the sitemap has absolute addresses and robots.txt names it', () => {
  const files = crawlerFiles(['/', '/crt/fopen/'], 'https://example.com/');
  expect(files['/robots.txt']).toContain('\nSitemap: https://example.com/sitemap.xml\n');
  expect(files['/sitemap.xml']?.match(/(?<=<loc>)[^<]+/g)).toEqual([
    'https://example.com/',
    'https://example.com/crt/fopen/',
  ]);
});

test('without one there is no sitemap', () => {
  expect(crawlerFiles(['/'], '')).toEqual({ '/robots.txt': 'User-agent: *\nAllow: /\n' });
});

test.each(['example.com', 'localhost:3000', 'https://example.com/docs', 'https://example.com/?a', 'ftp://example.com'])(
  '%s is not an origin',
  (origin) => {
    expect(() => crawlerFiles(['/'], origin)).toThrow('RUNREF_ORIGIN must be a scheme and a host');
  },
);
