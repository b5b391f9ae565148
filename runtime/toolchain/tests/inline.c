/* Microsoft's compiler gives an inline function in C a body of its own when it needs one, as C++ does. */
#include <stdio.h>

inline int one(void) { return 1; }
__inline int two(void) { return 2; }
__forceinline int three(void) { return 3; }
extern inline int four(void) { return 4; }
static inline int five(void) { return 5; }

int main(void)
{
    int (*first)(void) = one;
    printf("%d %d %d %d %d\n", first(), two(), three(), four(), five());
}
