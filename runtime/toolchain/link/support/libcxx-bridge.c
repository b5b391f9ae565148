/*
 * The prebuilt libc++ expects wasi-libc. Most of its calls (fwrite, malloc, snprintf) go straight to our runtime,
 * which is how std::cout and printf share one stream. This file supplies the rest.
 * Definitions are weak, so a program may use these names for itself.
 */
#define WEAK __attribute__((weak))

typedef __SIZE_TYPE__ size_t;
typedef __builtin_va_list va_list;
typedef struct FILE FILE;
typedef void *locale_t;

void *malloc(size_t);
FILE *__acrt_iob_func(unsigned);
int *_errno(void);
int _fseeki64(FILE *, long long, int);
long long _ftelli64(FILE *);
locale_t _create_locale(int, const char *);
int _vscprintf_l(const char *, locale_t, va_list);
int _vsnprintf_l(char *, size_t, const char *, locale_t, va_list);
_Noreturn void __runref_unsupported(const char *);

/* Linked right after the program, so its variables end here. The heap view tells libc++'s blocks from leaks by this. */
int __runref_library_data = 1, __runref_library_zeros = 0;

WEAK FILE *stdin, *stdout, *stderr;
WEAK int errno;

/* Before libc++ builds its streams, at priority 100. */
__attribute__((constructor(50))) static void bind_standard_streams(void)
{
    stdin = __acrt_iob_func(0);
    stdout = __acrt_iob_func(1);
    stderr = __acrt_iob_func(2);
}

/* std::string leans on these, and a call into TypeScript costs far more than they do. */
WEAK size_t strlen(const char *text)
{
    size_t length = 0;
    while (text[length]) length++;
    return length;
}

WEAK int memcmp(const void *left, const void *right, size_t count)
{
    const unsigned char *a = left, *b = right;
    for (size_t i = 0; i < count; i++)
        if (a[i] != b[i]) return a[i] < b[i] ? -1 : 1;
    return 0;
}

/* Streams know only the "C" locale. libc++ selects it around each conversion, whatever setlocale has chosen. */
static locale_t selected_locale;

WEAK locale_t newlocale(int mask, const char *name, locale_t base)
{
    if (name[0] != 'C' || name[1]) __runref_unsupported("Of the named C++ locales only std::locale(\"C\") exists here. setlocale has the others.");
    return _create_locale(0, name);
}

WEAK void freelocale(locale_t locale) {}
WEAK size_t __ctype_get_mb_cur_max(void) { return 1; }

#define GLOBAL_LOCALE ((locale_t)-1)

WEAK locale_t uselocale(locale_t locale)
{
    locale_t previous = selected_locale ? selected_locale : GLOBAL_LOCALE;
    selected_locale = locale == GLOBAL_LOCALE ? 0 : locale;
    return previous;
}

WEAK int vsnprintf(char *buffer, size_t size, const char *format, va_list args)
{
    int length = _vscprintf_l(format, selected_locale, args);
    if (length < 0 || size == 0) return length;
    _vsnprintf_l(buffer, size, format, selected_locale, args);
    buffer[size - 1 < length ? size - 1 : length] = 0;
    return length;
}

WEAK int vasprintf(char **text, const char *format, va_list args)
{
    int length = vsnprintf(0, 0, format, args);
    *text = length < 0 ? 0 : malloc(length + 1);
    return *text ? vsnprintf(*text, length + 1, format, args) : -1;
}

WEAK int fseeko(FILE *stream, long long offset, int origin) { return _fseeki64(stream, offset, origin); }
WEAK long long ftello(FILE *stream) { return _ftelli64(stream); }

/* libc++ reads its own errno, and compares it with wasi-libc's value of ERANGE. */
enum { UCRT_ERANGE = 34, WASI_ERANGE = 68 };

#define RETURN_WITH_ERRNO(call) \
    int before = *_errno(); \
    *_errno() = 0; \
    __auto_type result = call; \
    if (*_errno() == UCRT_ERANGE) errno = WASI_ERANGE; \
    *_errno() = before; \
    return result

#define INTEGER_PARSER(type, name) \
    type _##name##_l(const char *, char **, int, locale_t); \
    WEAK type name(const char *text, char **end, int base) { RETURN_WITH_ERRNO(_##name##_l(text, end, base, 0)); }

#define FLOAT_PARSER(type, name) \
    type _##name##_l(const char *, char **, locale_t); \
    WEAK type name##_l(const char *text, char **end, locale_t locale) { RETURN_WITH_ERRNO(_##name##_l(text, end, locale)); } \
    WEAK type name(const char *text, char **end) { return name##_l(text, end, 0); }

INTEGER_PARSER(long, strtol)
INTEGER_PARSER(unsigned long, strtoul)
INTEGER_PARSER(long long, strtoll)
INTEGER_PARSER(unsigned long long, strtoull)
FLOAT_PARSER(float, strtof)
FLOAT_PARSER(double, strtod)

/* Threads switch only inside runtime calls that wait, and libc++ makes none while it holds a lock. */
WEAK int pthread_mutex_lock(void *mutex) { return 0; }
WEAK int pthread_mutex_unlock(void *mutex) { return 0; }
WEAK int pthread_cond_broadcast(void *condition) { return 0; }
WEAK int pthread_cond_wait(void *condition, void *mutex)
{
    __runref_unsupported("Two threads reached the same function-local static while its constructor was waiting.");
}

/* wasi-libc names a clock by the address of one of these. */
WEAK const int _CLOCK_REALTIME = 0, _CLOCK_MONOTONIC = 1;
long long __runref_microseconds(int since_start);

WEAK int clock_gettime(const int *clock, struct { long long seconds; long nanoseconds; } *time)
{
    long long microseconds = __runref_microseconds(*clock);
    time->seconds = microseconds / 1000000;
    time->nanoseconds = microseconds % 1000000 * 1000;
    return 0;
}

int rand_s(unsigned *);

WEAK int getentropy(unsigned char *buffer, size_t size)
{
    for (unsigned value; size > 0; size--) {
        rand_s(&value);
        *buffer++ = value;
    }
    return 0;
}

WEAK int toupper_l(int c, locale_t locale) { return c >= 'a' && c <= 'z' ? c - 32 : c; }
WEAK int tolower_l(int c, locale_t locale) { return c >= 'A' && c <= 'Z' ? c + 32 : c; }

/* The UCRT's struct tm is the first part of wasi-libc's. */
size_t _strftime_l(char *, size_t, const char *, const void *, locale_t);

WEAK size_t strftime_l(char *buffer, size_t size, const char *format, const void *time, locale_t locale)
{
    return _strftime_l(buffer, size, format, time, locale);
}
