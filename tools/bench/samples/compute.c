/* Array indexing, floating point, pointers and calls, in about equal parts. */
#include <stdio.h>

#define LIMIT 2000000
#define SIZE 300

static char composite[LIMIT];
static double a[SIZE][SIZE], b[SIZE][SIZE], product[SIZE][SIZE];

static int count_primes(void)
{
    int count = 0;
    for (int n = 2; n < LIMIT; n++) {
        if (composite[n])
            continue;
        count++;
        for (int multiple = 2 * n; multiple < LIMIT; multiple += n)
            composite[multiple] = 1;
    }
    return count;
}

static double multiply(void)
{
    for (int i = 0; i < SIZE; i++)
        for (int j = 0; j < SIZE; j++)
            a[i][j] = b[j][i] = (i + 2 * j) % 7;
    for (int i = 0; i < SIZE; i++)
        for (int j = 0; j < SIZE; j++)
            for (int k = 0; k < SIZE; k++)
                product[i][j] += a[i][k] * b[k][j];
    return product[17][42];
}

static unsigned checksum(const char *from, const char *to)
{
    unsigned sum = 0;
    while (from < to)
        sum = sum * 31 + *from++;
    return sum;
}

static int fibonacci(int n)
{
    return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

int main(void)
{
    int primes = 0;
    unsigned sum = 0;
    for (int round = 0; round < 5; round++)
        primes = count_primes();
    for (int round = 0; round < 20; round++)
        sum += checksum(composite + round, composite + LIMIT);
    printf("%d %.0f %u %d\n", primes + EDIT, multiply(), sum, fibonacci(35));
    return 0;
}
