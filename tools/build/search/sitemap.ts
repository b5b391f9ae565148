import { absoluteUrl } from '../../../lib/pages/origin';

/** By URL. A sitemap must hold absolute addresses, so without an origin there is none, and robots.txt names none. */
export function crawlerFiles(urls: string[], origin?: string): Record<string, string> {
  const robots = 'User-agent: *\nAllow: /\n';
  const sitemapUrl = absoluteUrl('/sitemap.xml', origin);
  if (!sitemapUrl) return { '/robots.txt': robots };
  const entries = urls.map((url) => `<url><loc>${absoluteUrl(url, origin)?.replaceAll('&', '&amp;')}</loc></url>`);
  const sitemap = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...entries,
    '</urlset>\n',
  ];
  return { '/robots.txt': `${robots}\nSitemap: ${sitemapUrl}\n`, '/sitemap.xml': sitemap.join('\n') };
}
