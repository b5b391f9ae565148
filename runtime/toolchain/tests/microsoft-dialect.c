/* Microsoft's compiler leaves trigraphs alone without /Zc:trigraphs, and predefines no other compiler's macros. */
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>

int main(void)
{
    puts("What??!");
#if defined __GNUC__ || defined __clang__
    puts("another compiler");
#elif defined _MSC_VER
    puts("Microsoft's compiler");
#endif
}
