import type { Hit } from './hit';

const CONVERSION =
  /(?:^|[ "])%([-+#0]*)([\d.*]*)(hh|ll|I32|I64|[hljztLwI])?([diuoxXfFeEgGaAcCsSZpn%]|\[[^ ]*)?(?:$|[ "\\])/;

/** The sections of the two format pages that explain a conversion such as `%08llx`, which no page need spell out. */
export function formatHits(query: string): Hit[] {
  const [conversion, flags, width, size, type] = CONVERSION.exec(query) ?? [];
  if (!conversion) return [];
  const hit = (family: string, anchor: string, place: string, subject: string): Hit => ({
    title: `${family} format specification`,
    place,
    url: `/crt/${family}-format/#${anchor}`,
    target: 'ucrt',
    detail: [`What ${subject} means to the ${family} functions.`],
  });
  if (type?.startsWith('[')) return [hit('scanf', 'sets', 'Sets', 'a set in brackets')];
  const isText = /^[cCsSZ]$/.test(type ?? '') && (size || /[A-Z]/.test(type ?? ''));
  const typeText = type ? `the type ${type}` : 'each type';
  const printf = [
    isText && hit('printf', 'narrow-and-wide-text', 'Narrow and wide text', `%${size ?? ''}${type}`),
    size && !isText && hit('printf', 'sizes', 'Sizes', `the size ${size}`),
    flags && hit('printf', 'flags', 'Flags', `the flag ${flags}`),
    width && hit('printf', 'width-and-precision', 'Width and precision', width),
    hit('printf', 'types', 'Types', typeText),
  ].filter((one) => typeof one === 'object');
  const scanf = size ? hit('scanf', 'sizes', 'Sizes', `the size ${size}`) : hit('scanf', 'types', 'Types', typeText);
  return query.includes('scanf') ? [scanf, ...printf] : [...printf, scanf];
}
