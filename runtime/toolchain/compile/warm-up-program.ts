import type { ProgramSource } from '../source';
import { leadingLines } from '../source-text/leading-lines';
import { headerSetFor } from './precompiled-headers';

/** A little of everything that ordinary programs have. It is valid as C and as C++. */
const COMMON = String.raw`
typedef struct item { char name[8]; double weight; long long id; struct item *next; } item;
#include <stdio.h>
#define TWICE(x) ((x) + (x))
static const char *const words[] = { "one", "two" };
static unsigned total;
static int count(const item *list) { return list ? 1 + count(list->next) : 0; }
int main(void)
{
    item items[2] = { { "a", 1.5, 1, NULL }, { "b", 2.5f, 2, NULL } };
    char text[16] = "text";
    int n = 0;
    for (size_t i = 0; i < sizeof items / sizeof items[0]; i++) {
        if (items[i].weight * 2 > 3 && !items[i].next) continue;
        else total += TWICE(n) % 7 / (unsigned)(i + 1);
    }
    while (text[n] != '\0' || n < 0) text[n++] ^= 1 << 5;
    do switch (--n) { case 1: break; default: total -= (int)items[0].weight; } while (n > 0);
    printf("%s %d %.1f %lld\n", words[n & 1], count(&items[0]), items[1].weight, items[1].id);
    return 0;
}
`;

const CPP = `
struct Shape { virtual ~Shape() {} virtual int sides() const { return 0; } };
template <class T> class Box : public Shape {
    T value;
public:
    explicit Box(const T &first) : value(first) {}
    template <class F> auto apply(F f) const { return f(value); }
};
int boxed = Box<int>(1).apply([](auto &x) { int sum = 0, all[] = { x }; for (int one : all) sum += one; return sum; });
`;

/**
 * A program to compile ahead of this one. An engine translates each function of clang when it is first called, which
 * takes most of a first compilation. The reader's own text is not used: it may be unfinished, or never end.
 */
export function warmUpProgram(source: ProgramSource): ProgramSource {
  const isC = source.language === 'c';
  const headers = isC || headerSetFor(source) ? leadingLines(source.code).map(({ text }) => `${text}\n`) : [];
  return { ...source, code: headers.join('') + COMMON + (isC ? '' : CPP) };
}
