import { expect, test } from 'vitest';
import { declareFunction } from '../../calls/declare';
import { Library } from '../../calls/library';
import * as c from '../../calls/types';
import { declarations as exec } from '../../crt/process/exec';
import { declarations as system } from '../../crt/process/system';
import { declarations as withdrawn } from './withdrawn';

test('a layer withdraws functions and their generic names, keeps constants, and may declare a name afresh', () => {
  const own = declareFunction({ name: 'system', headers: [], returns: c.int, params: {}, body: () => 0 });
  const library = new Library([
    [exec, system],
    [own, withdrawn],
  ]);
  expect([...library.functions.values()]).toEqual([own]);
  expect(library.find('_tspawnl')).toBeUndefined();
  expect(library.find('_P_WAIT')).toBeDefined();
});
