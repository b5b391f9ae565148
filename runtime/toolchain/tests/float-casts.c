/* From Microsoft's page on /fpcvt, for its default, BC: an invalid conversion to a signed type gives the lowest value,
   and one to an unsigned type goes by way of long long. */
#include <math.h>
#include <stdio.h>

int main(void)
{
    double values[] = { 2147483647.9, -2147483648.9, 2147483648.0, 5e9, -1.5, 1e19, -1e19, 2e19, NAN, INFINITY };
    for (int i = 0; i < 10; i++) {
        double d = values[i];
        printf("%d %u %lld %llu\n", (int)d, (unsigned)d, (long long)d, (unsigned long long)d);
    }

    float f = -300.5f, large = 4294967296.0f;
    unsigned char byte = (unsigned char)f;
    signed char small = (signed char)f;
    printf("%d %u %llu %d %d\n", (int)f, (unsigned)f, (unsigned long long)f, byte, small);
    printf("%d %u %lld\n", (int)large, (unsigned)large, (long long)large);
}
