import { expect, test } from 'vitest';
import { normalizeBasePath, normalizeOrigin } from './site-address';

test('a base path has one leading slash and no trailing one', () => {
  const paths = ['', '/', 'docs', '/docs/', '//team//v1.2/', '/~me'].map(normalizeBasePath);
  expect(paths).toEqual(['', '', '/docs', '/docs', '/team/v1.2', '/~me']);
});

test.each(['/a b', '/..', './docs', '/a?b', '/a#b', '/%41', '/"', 'https://example.com/docs', 'C:\\docs'])(
  '%s is no base path',
  (text) => expect(() => normalizeBasePath(text)).toThrow('A base path is'),
);

test('an origin is a scheme, host and port', () => {
  const origins = ['', 'HTTPS://Example.com:443/', 'http://example.com:8080'].map(normalizeOrigin);
  expect(origins).toEqual(['', 'https://example.com', 'http://example.com:8080']);
});

test.each(['example.com', 'ftp://example.com', 'https://example.com/docs', 'https://me@example.com'])(
  '%s is no origin',
  (text) => expect(() => normalizeOrigin(text)).toThrow('An origin is'),
);
