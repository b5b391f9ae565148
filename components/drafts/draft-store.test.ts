import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readOwnTypeState } from '../../lib/concepts/link-state';
import { DraftStore } from '../../lib/drafts/draft-store';
import { readDraft, withoutLargeFiles } from './example-drafts';

function storageOf(entries = {}) {
  const items = new Map(Object.entries(entries));
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  };
}

const tabOn = (storage, read = (stored) => stored) => new DraftStore(() => storage, 'a:', read);
const valuesIn = (storage, read) =>
  tabOn(storage, read)
    .list()
    .map(({ value }) => value);
const source = { code: '// mine', language: 'cpp', target: 'intime', debug: true };

// Drafts that readers may hold. Add to these; never change them.
test('a version 1 draft of an example still opens', () => {
  const storage = storageOf({
    'a:1':
      '{"version":1,"savedAt":1,"isFromLink":false,"value":{"source":{"code":"// mine","language":"cpp","target":"intime","debug":true},"inputs":{"stdin":"7","stimuli":[{"atMs":1,"kind":"interrupt","value":"5"}]}}}',
  });
  const inputs = { stdin: '7', stimuli: [{ atMs: 1, kind: 'interrupt', value: '5' }] };
  expect(valuesIn(storage, readDraft)).toEqual([{ source, inputs }]);
});

test('a version 1 draft of a type still opens', () => {
  const storage = storageOf({
    'a:1':
      '{"version":1,"savedAt":1,"isFromLink":true,"value":{"type":"Bag","sentinel":"","written":"int","definition":"struct Bag {};"}}',
  });
  expect(valuesIn(storage, readOwnTypeState)).toEqual([
    { own: { type: 'Bag', sentinel: '', written: 'int', definition: 'struct Bag {};' } },
  ]);
});

test('what cannot be read is passed over and left alone, and bad inputs do not cost the code', () => {
  const record = (version, value) => JSON.stringify({ version, savedAt: 1, isFromLink: false, value });
  const storage = storageOf({
    'a:cut': '{"version":1,',
    'a:newer': record(2, { source, inputs: {} }),
    'a:shape': record(1, { source: 7 }),
    'b:other': record(1, { source, inputs: {} }),
    'a:inputs': record(1, { source, inputs: { clock: 'noon' } }),
  });
  expect(valuesIn(storage, readDraft)).toEqual([{ source, inputs: {} }]);
  tabOn(storage, readDraft).save({}, { source, inputs: {} }, 2);
  expect(storage.length).toBe(6);
});

test('past 20, only the oldest drafts of links are dropped', () => {
  const storage = storageOf();
  const tab = tabOn(storage);
  tab.save({}, 'own', 0);
  for (let time = 1; time <= 25; time++) tab.save({ isFromLink: true }, `link ${time}`, time);
  expect(valuesIn(storage)).toHaveLength(20);
  expect(valuesIn(storage).slice(-2)).toEqual(['link 7', 'own']);
});

test('however three tabs take turns, what each last wrote is stored', () => {
  const turn = fc.tuple(fc.nat(2), fc.constantFrom('type', 'type', 'restore', 'reset'));
  const property = fc.property(fc.array(turn, { maxLength: 30, size: 'max' }), (turns) => {
    const storage = storageOf();
    const tabs = [0, 1, 2].map(() => ({ store: tabOn(storage), slot: {}, wrote: undefined }));
    turns.forEach(([index, action], time) => {
      const tab = tabs[index];
      const [newest] = tab.store.list();
      tab.wrote = action === 'type' ? `text ${time}` : undefined;
      if (action === 'type') tab.store.save(tab.slot, tab.wrote, time);
      if (action === 'reset') tab.store.discard(tab.slot);
      if (action === 'restore') tab.slot = newest ? tab.store.open(newest, false) : {};
      for (const { store, slot } of tabs) store.keep(slot);
      expect(valuesIn(storage)).toEqual(expect.arrayContaining(tabs.flatMap(({ wrote }) => wrote ?? [])));
    });
  });
  fc.assert(property, { seed: 1 });
});

test('typing in one tab keeps one draft, and Reset none', () => {
  const storage = storageOf();
  const [tab, slot] = [tabOn(storage), {}];
  ['a', 'ab', 'abc'].forEach((text, time) => tab.save(slot, text, time));
  expect(valuesIn(storage)).toEqual(['abc']);
  tab.discard(slot);
  expect(storage.length).toBe(0);
});

test('input files are stored up to 1 MiB, and the rest of the draft always', () => {
  const draftOf = (size) => ({
    source,
    inputs: { stdin: '7', files: { a: 'x'.repeat(size) }, binaryFiles: { b: 'AAAA' } },
  });
  const fits = draftOf(2 ** 20 - 4);
  expect(withoutLargeFiles(fits)).toBe(fits);
  expect(withoutLargeFiles(draftOf(2 ** 20))).toEqual({ source, inputs: { stdin: '7' } });
});
