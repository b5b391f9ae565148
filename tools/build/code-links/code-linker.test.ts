import { expect, test } from 'vitest';
import type { Target } from '../../../runtime/toolchain/source';
import { pagePaths } from '../../content/page';
import { readContent } from '../../content/read-content';
import { highlight } from '../highlight';
import { codeLinkers } from './code-linker';

const WANTED =
  /crt.(puts|time|sleep|strcmp|strlen|min|remove|errno|getlasterror|signal|exit|windows-types).page|intime.(sleep|getlasterror|createevent|cithread).page|cpp.(begin|ranges-begin|filter_view|size|ranges).page/;
const { pages } = await readContent(
  pagePaths().filter((path) => WANTED.test(path)),
  () => false,
);
const linkerOn = codeLinkers(pages);

const links = (code: string, target?: Target) =>
  linkerOn()(code, target).map(({ from, to, url }) => `${code.slice(from, to)} ${url}`);
const inMain = (body: string, target?: Target) => links(`int main() { ${body} }`, target);

test('calls, function pointers, types, constants, aliases and headers are links', () => {
  expect(links('#include <stdio.h>\n#include <vector>\n#include <ranges>\n')).toEqual([
    '<stdio.h> /headers/stdio/',
    '<ranges> /cpp/ranges/',
  ]);
  expect(inMain('DWORD n = _tcslen(s); sort(strcmp); int e[ERANGE];')).toEqual([
    'DWORD /crt/windows-types/',
    '_tcslen /crt/strlen/',
    'strcmp /crt/strcmp/',
    'ERANGE /crt/errno/',
  ]);
});

test.each([
  'f("puts(s)", L"time"); /* puts(s) */ // time(0)\n',
  'f(R"(" puts(s) ")");',
  'a.time(0); a->remove(1); struct s v = { .time = 1 };',
  'int time = 1; f(time);',
  'int a, *signal, exit[2]; f(signal, exit);',
  'for (auto time : times) f(time);',
  'auto [time, signal] = pair; f(time, signal);',
  'auto f = [time = 1](int signal) { return time + signal; };',
  'goto exit; exit: ;',
  'enum { time }; typedef int DWORD; DWORD a = time;',
  'begin(v); size(v); filter_view w; mine::begin(v); X<int>::time(0);',
  'std::min(1, 2); std::remove(a, b, 0); std::chrono::time(0);',
])('nothing links in %s', (body) => expect(inMain(body)).toEqual([]));

test('a function or macro that the program defines is its own', () => {
  expect(links('#define min(a, b) a\nstatic int time(int signal) { return min(signal, time(1)); }')).toEqual([]);
});

test('C++ names link when they are qualified', () => {
  expect(
    inMain('std::begin(v); ranges::begin(v); v | std::views::filter(f); std::ranges::filter_view w; std::puts(s);'),
  ).toEqual([
    'begin /cpp/begin/',
    'begin /cpp/ranges-begin/',
    'filter /cpp/filter_view/',
    'filter_view /cpp/filter_view/',
    'puts /crt/puts/',
  ]);
});

test('the program’s target chooses between pages', () => {
  const body = 'Sleep(1); CreateEvent(0, 0, 0, 0); puts(s);';
  expect(inMain(body, 'ucrt')).toEqual(['Sleep /crt/sleep/', 'puts /crt/puts/']);
  expect(inMain(body, 'intime')).toEqual([
    'Sleep /intime/sleep/',
    'CreateEvent /intime/createevent/',
    'puts /crt/puts/',
  ]);
});

test('an inherited member is not the function of the same name', () => {
  const code =
    'class W : public CIThread { int f() { return GetLastError(); } }; int W::g() { return GetLastError(); }';
  expect(links(code, 'intime')).toEqual(['CIThread /intime/cithread/']);
  expect(inMain('GetLastError();', 'intime')).toEqual(['GetLastError /intime/getlasterror/']);
});

test('a page does not link to itself', () => {
  expect(linkerOn(pages.find(({ slug }) => slug === 'puts'))('int main() { puts(s); }')).toEqual([]);
});

test('highlighting keeps the text, and links stay out of the Tab order', () => {
  const html = highlight('int f() {\n  return a<b && puts("<a>&lt;");\n}\n', 'c', linkerOn());
  expect(html).toContain('<a href="/crt/puts/" tabindex="-1">puts</a>');
  expect(html.replace(/<[^>]+>/g, '')).toBe('int f() {\n  return a&lt;b &amp;&amp; puts("&lt;a>&amp;lt;");\n}');
});
