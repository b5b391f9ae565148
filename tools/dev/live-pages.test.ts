import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../temporary-folder';
import { LivePages } from './live-pages';

test('pages are read again as they are edited, broken, mended and removed', async () => {
  const content = temporaryFolder();
  onTestFinished(() => rmSync(content, { recursive: true }));
  function write(slug, body, summary = 'A page that exists to be edited.') {
    const path = join(content, 'crt', slug, 'page.mdx');
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `---\ntitle: ${slug}\nsummary: ${summary}\ncategory: strings\nkind: topic\n---\n${body}`);
    return path;
  }
  const live = new LivePages(content);
  const bodiesAfter = async (...changed) => (await live.refresh(changed)).map(({ body }) => body.trim());
  write('one', 'First');
  write('two', 'Second');
  const [, untouched] = await live.refresh([]);
  const version = live.sharedVersion;

  expect(await bodiesAfter(write('one', 'Edited'))).toEqual(['Edited', 'Second']);
  expect((await live.refresh([]))[1]).toBe(untouched);
  expect(live.sharedVersion).toBe(version);

  await expect(bodiesAfter(write('one', '<Unclosed>'))).rejects.toThrow('page.mdx');
  await expect(bodiesAfter()).rejects.toThrow('page.mdx');
  const mended = write('one', 'Mended', 'The same page with another summary.');
  expect(await bodiesAfter(mended)).toEqual(['Mended', 'Second']);
  expect(live.sharedVersion).toBeGreaterThan(version);

  rmSync(mended);
  expect(await bodiesAfter(mended)).toEqual(['Second']);
});
