/* The POSIX names that libc++'s headers use and the UCRT lacks. libcxx-bridge.c defines them. */
#pragma once
#include <corecrt.h>

/* The values that the library was built with. */
#define LC_CTYPE_MASK 1
#define LC_NUMERIC_MASK 2
#define LC_TIME_MASK 4
#define LC_COLLATE_MASK 8
#define LC_MONETARY_MASK 16
#define LC_MESSAGES_MASK 32
#define LC_ALL_MASK 0x7fffffff

extern "C" {
typedef struct __locale_struct *locale_t;
locale_t newlocale(int, const char *, locale_t);
locale_t uselocale(locale_t);
void freelocale(locale_t);
float strtof_l(const char *, char **, locale_t);
double strtod_l(const char *, char **, locale_t);
long double strtold_l(const char *, char **, locale_t) __asm__("strtod_l");
/* The bridge's, which obeys uselocale. */
int __libcxx_vsnprintf(char *, size_t, const char *, va_list) __asm__("vsnprintf");
int vasprintf(char **, const char *, va_list);
int fseeko(FILE *, long long, int);
long long ftello(FILE *);
size_t mbsnrtowcs(wchar_t *, const char **, size_t, size_t, mbstate_t *);
size_t wcsnrtombs(char *, const wchar_t **, size_t, size_t, mbstate_t *);
}
