/* From Microsoft's implementation-defined behavior for C: an enum variable has the type int. */
#include <stdio.h>

enum day { MONDAY, TUESDAY, WEDNESDAY };
typedef enum /* no tag */
{
    OFF, LOW, HIGH, FULL
} level;

int main(void)
{
    for (enum day day = WEDNESDAY; day >= MONDAY; day--)
        printf("%d ", day);

    level unset = -1;
    struct { level two_bits : 2; } packed = { FULL };
    printf("\n%d %.1f %lld %d %zu\n", unset < 0, (double)unset, (long long)unset, packed.two_bits, sizeof unset);
    puts("enum text { stays }");
}
