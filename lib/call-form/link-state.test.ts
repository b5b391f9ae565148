import { describe, expect, it } from 'vitest';
import { evaluateForm } from '../../tools/content/call-forms';
import { readPage } from '../../tools/content/page';
import { CONTENT } from '../../tools/paths';
import { decodeLink } from '../links/link-format';
import { toggleFlag, withControl } from './form-state';
import { linkStateOf, readLinkState } from './link-state';

const page = (slug: string) => readPage(`${CONTENT}/crt/${slug}/page.mdx`);

describe('a link to a call', () => {
  // These have been published. The keys in them are part of the format.
  it.each([
    [
      'strtok_s',
      '#s=1.eJxVUMtOw0AM_JVoDpyWSohLtT1yrRBS4VJVQm7WSS32gXYNVFT5d7RJSOE2Y4_HHl_AZwrvnmHRkve3XcoBBl_ielbYCz45F0kR9s4gUqjColnT22uBgfJZS5UVzRL7qVmBmcEqM_mmyHcdXF_Lp-RdgcUBtDkeAANPynm1-Dy-bLcwcOwliHKexJs_0n8tGLQp1nNgcfMLl-Kyb7adHK4TGAwKq0rsxzj1FwX23sCnlsb3PNS4EnifYqVP1EonbbNTio6ya54l8Hjw8aOH7cgXNjhRdJ7zzIdh-AEudXo9z',
      ['"a"', '"b"', 'NULL'],
    ],
    [
      'fgets',
      '#s=1.eJxFj81qAzEMhF9lmbMaSEovvvYFCs0p-KK15Y3BP8H2tqFh373YZMltRpoR-h6QO8dbECgYDuHN5RJB-PV2kQb1wI-U6nOCOhISxx50i7QKQpN7qz0zr85JgdoFPcWhCIep-r_eej-95tccbIWChgYIJq-pQeEDhNqKcITaxT45OB9kehVzEq2L1mlceGZitjK2ZdbARqjSmk_L-LLzVagTIWTDA_mzU_gol5y6_WLjnTfTd-Nkudjp7KOAYGVeFyjHoQrhysmGjjv8tm3_aqtqhgz',
      ['"one\\r"', '"\\n"'],
    ],
  ])('made for %s still opens', async (slug, fragment, returned) => {
    const state = readLinkState((await decodeLink(fragment)).widget, [slug]);
    if (typeof state === 'string') throw new Error(state);
    const { result } = evaluateForm(await page(slug), slug, state);
    expect(result.outcome?.calls.map(({ values }) => values[0]?.text)).toEqual(returned);
    expect(linkStateOf(state, result)).toMatchObject(state);
  });

  it('says what is wrong with one that it cannot use', () => {
    const good = { version: 1, name: 'abs', texts: {}, settings: {} };
    expect(readLinkState({ ...good, version: 2 }, ['abs'])).toMatch(/newer version/);
    expect(readLinkState({ ...good, texts: { value: 1 } }, ['abs'])).toMatch(/damaged/);
    expect(readLinkState(good, ['labs'])).toMatch(/not on this page/);
  });

  it('cannot set what the form does not offer', async () => {
    const settings = { calls: 1e9, locale: '"); abort(); //', timeZone: 'UTC' };
    const { result, program } = evaluateForm(await page('abs'), 'abs', { settings });
    expect(result.settings).toMatchObject({ calls: 20, locale: 'C', timeZone: 'Pacific Standard Time' });
    expect(program?.code).not.toContain('abort');
  });
});

it('keeps only what was typed when the function changes', async () => {
  const state = { name: 'strtol', texts: { string: '"7"', base: '10' }, settings: { debug: true } };
  const { result } = evaluateForm(await page('strtol'), 'strtol', state);
  expect(withControl(state, result, 'function', 'wcstol')).toEqual({
    ...state,
    name: 'wcstol',
    texts: { string: '"7"' },
  });
});

it('toggles a flag', () => {
  expect([toggleFlag('0', 'A'), toggleFlag('A|0x10', 'B'), toggleFlag('A | B', 'A'), toggleFlag('A', 'A')]).toEqual([
    'A',
    'A | 0x10 | B',
    'B',
    '0',
  ]);
});
