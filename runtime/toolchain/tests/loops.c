/* Loops in main run as functions of their own, so every way out of one must still lead to the right place. */
#include <malloc.h>
#include <stdio.h>

static int first_square_above(int limit)
{
    for (int i = 0;; i++)
        if (i * i > limit) return i;
}

int main(void)
{
    int sum = 0, i, j;
    for (i = 1; i <= 1000; i++) sum += i;
    printf("sum %d\n", sum);

    for (i = 0; i < 100; i++) {
        if (i % 2) continue;
        if (i > 41) break;
    }
    printf("break %d\n", i);

    for (int way = 0; way < 1; way++) puts("once");
    while (sum < 0) puts("never");

    for (i = 2; i < 100; i++)
        for (j = i; j < 100; j++) {
            if (i * j == 1) goto wrong;
            if (i * j == 97 * 89) goto found;
        }
wrong:
    puts("wrong exit");
found:
    printf("goto %d %d\n", i, j);

    i = 0;
    do {
        switch (i++ % 3) {
        case 0: continue;
        case 1: break;
        default: sum--;
        }
    } while (i < 30);
    printf("switch %d\n", sum);

    char *blocks[9];
    for (i = 0; i < 9; i++) *(blocks[i] = _alloca(16)) = 'a' + i;
    for (i = 0; i < 9; i++) putchar(*blocks[i]);
    printf("\nreturn %d\n", first_square_above(9999));
}
