// Defaults that whole families share, in the same terms as a page's form.yaml.
import type { Override } from '../model';

const raw = String.raw;
const WIDE = 'w(printf|scanf)';
const WRITES_TO_FILE = { 'stream.mode': '"w"', 'stream.file holds': '""' };
const MULTIBYTE = '^_(mbs|mbc|ismb)(?!towcs)';

export const FAMILIES: Override[] = [
  {
    for: 'printf(_[spl])*$',
    fields: { format: raw`"%s: %d at %.2f\n"`, args: '"tea", 3, 4.5', count: '32', ...WRITES_TO_FILE },
  },
  { for: 's(n|c)?w?printf', fields: { format: '"%s: %d at %.2f"' } },
  { for: 'printf(_[sp])?_l$', fields: { 'locale.locale': '"de-DE"' } },
  { for: 'printf_p', fields: { format: '"%2$d x %1$s"', args: '"tea", 3' } },
  { for: WIDE, fields: { args: 'L"tea", 3, 4.5' } },
  { for: 'wprintf_p', fields: { args: 'L"tea", 3' } },
  { for: 'snw?printf_s', fields: { count: '_TRUNCATE' } },
  {
    for: 'scanf',
    fields: {
      ...{ format: '"%15s %d %lf"', args: 's, &i, &d', string: '"tea 3 4.5"', count: '9' },
      'stream.file holds': raw`"tea 3 4.5\r\n"`,
    },
  },
  { for: '^_?v?w?scanf', setup: raw`#stdin <stdin: "tea 3 4.5\n">` },
  { for: 'wscanf', fields: { args: 'ws, &i, &d' } },
  { for: 'scanf_s', fields: { format: '"%s %d %lf"', args: 's, 16, &i, &d' } },
  { for: 'wscanf_s', fields: { args: 'ws, 16, &i, &d' } },
  { for: '^_?(f?putw?c|fputw?s|fwrite|putw)(_nolock)?$', fields: WRITES_TO_FILE },
  { for: '^_?f?get(w?char|w?s|w?che?)(_s|_nolock)?$(?<!fgetw?s)|^_?cgetw?s', setup: raw`#stdin <stdin: "Hello\n">` },
  { for: `${MULTIBYTE}(?!.*_l$)`, setup: '_setmbcp(<code page: 932>);' },
  { for: MULTIBYTE, fields: { 'locale.locale': '"ja-JP"' } },
  {
    for: '^_?(str|wcs)to(u?l|u?ll|u?i64|[iu]max)(_l)?$|^_?(ato|wto)(i|l|ll|i64)(_l)?$',
    fields: { string: '"  42 apples"' },
  },
  { for: '^_?(str|wcs)to(d|f|ld)(_l)?$|^_?(ato|wto)(f|l?dbl|flt)(_l)?$', fields: { string: '"  2.5e3 meters"' } },
  { for: '(str|wcs|mbs)n?b?cat', fields: { 'destination.holds': '"Hello, "', source: '"world, again"' } },
  {
    for: '^_?w?(exec|spawn)',
    fields: {
      path: raw`"C:\\Tools\\echo-args.exe"`,
      arg0: '"echo-args"',
      rest: '"one", "two", NULL',
      argv: 'argv',
      envp: 'NULL',
      mode: '_P_WAIT',
    },
  },
  { for: '^_?(exec|spawn)lp?e', fields: { rest: '"one", "two", NULL, NULL' } },
  { for: '^_w(exec|spawn)', fields: { rest: 'L"one", L"two", NULL' } },
  { for: '^_w(exec|spawn)lp?e', fields: { rest: 'L"one", L"two", NULL, NULL' } },
  { for: '^_?(exec|spawn)v', setup: 'const char *argv[] = { <argv holds: "echo-args", "one", "two", NULL> };' },
  { for: '^_w(exec|spawn)v', setup: 'const wchar_t *argv[] = { <argv holds: "echo-args", "one", "two", NULL> };' },
  { for: '^_aligned_(?!.*malloc)', setup: 'void *block = _aligned_malloc(<size: 24>, <alignment: 64>);' },
  {
    for: '^_aligned_offset_re',
    setup: 'void *block = _aligned_offset_malloc(<size: 24>, <alignment: 64>, <offset: 8>);',
  },
  { for: '^_aligned_msize', fields: { offset: '0' } },
  {
    for: '^_?w?(access|chmod|fopen|fsopen|stat|s?open|remove|unlink|rename|freopen)',
    setup: raw`#file data.txt <data.txt holds: "first line\r\nsecond line\r\n">`,
  },
];
