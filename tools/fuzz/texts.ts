// The pieces that each of the runtime's parsers knows, to be joined in any order.
const DIGITS = ['0', '1', '7', '12', '300', '2147483647', '2147483648', '99999999999999999999'];
const ODD = [' ', '\t', '\n', '\x1a', '\x83', '\xe2\x82', '\xff', '\ud83d', '\u3042', 'constructor', '__proto__'];

const pieces = (words: string, ...more: string[]): string[] => [...words.split(' '), ...more, ...ODD];

export const GRAMMARS = {
  format: pieces(
    '% % % % % %d %s %ls %c %f %n %[ %1$ %2$ %* %. %.* * . $ - + # [ ] ^ a-z h hh l ll L I I32 I64 w T z j d i u x X o e g G a p S C Z',
    ...DIGITS,
    '%2000000000',
    '%.2000000000',
  ),
  timeFormat: pieces('% %# %E %O', ...[...'aAbBcCdDeFgGhHIjmMnprRStTuUVwWxXyYzZ%Q'].map((letter) => `%${letter}`)),
  mode: pieces('r w a r w a + + b t x c n N S R T D , ccs = ,ccs= UTF-8 UTF-16LE UNICODE ,ccs=UTF-8 ,ccs=UNICODE'),
  zone: pieces('PST PDT UTC GMT E + - : : , / <+03> M3.2.0', ...DIGITS),
  locale: pieces(
    'C en-US de-DE ja-JP German Japanese english _ - . , ; = Japan .932 .1252 .utf8 .65001 .ACP .OCP LC_CTYPE= LC_TIME=C; LC_ALL=',
    ...DIGITS,
  ),
  path: pieces(
    'a a b a.txt XXXXXX \\ \\ / . .. : C: C:\\ D: \\\\ \\\\?\\ \\\\.\\ * ? " < NUL CON CONOUT$ program.exe',
    'n'.repeat(250),
  ),
  command: pieces(
    'echo exit dir type set cd pause cls cmd /c program.exe a.txt " \\ \\" & && | > >> < 2>&1 ^ % %Path% = ( )',
    ' ',
    ' ',
    ...DIGITS,
  ),
  number: pieces(
    '- + . , e E e- e+ p 0x 0X f z inf infinity nan nan( ) snan ind \u0661 \uff11',
    ...DIGITS,
    '9'.repeat(800),
    '0'.repeat(800),
  ),
};

export type Grammar = keyof typeof GRAMMARS;
