// The prebuilt libc++ has a 32-bit wchar_t. Its wide templates are instantiated afresh from the headers; this file
// supplies the wide parts that are not templates, for the "C" locale. It is linked only into programs that need it.
#include <algorithm>
#include <cstdio>
#include <cwctype>
#include <istream>
#include <locale>
#include <ostream>
#include <string>

// By their plain names, so that the call list does not show them.
extern "C" {
wint_t put_wide(wchar_t, FILE *) __asm__("fputwc");
wint_t get_wide(FILE *) __asm__("fgetwc");
wint_t unget_wide(wint_t, FILE *) __asm__("ungetwc");
int flush_file(FILE *) __asm__("fflush");
int has_wide_type(wint_t, wctype_t) __asm__("iswctype");
}

_LIBCPP_BEGIN_NAMESPACE_STD

static ctype_base::mask classes_of(wchar_t unit)
{
    using base = ctype_base;
    if (unit < 0x80) return ctype<char>::classic_table()[unit];
    auto when = [unit](wctype_t type, base::mask mask) { return has_wide_type(unit, type) ? mask : 0; };
    return when(_SPACE, base::space) | when(_CONTROL, base::cntrl) | when(_UPPER, base::upper) | when(_LOWER, base::lower) |
           when(_ALPHA, base::alpha) | when(_DIGIT, base::digit) | when(_PUNCT, base::punct) |
           when(_BLANK | _PUNCT | _ALPHA | _DIGIT, base::print);
}

locale::id ctype<wchar_t>::id;
ctype<wchar_t>::~ctype() {}
bool ctype<wchar_t>::do_is(mask wanted, wchar_t unit) const { return classes_of(unit) & wanted; }
wchar_t ctype<wchar_t>::do_toupper(wchar_t unit) const { return unit >= L'a' && unit <= L'z' ? unit - 32 : unit; }
wchar_t ctype<wchar_t>::do_tolower(wchar_t unit) const { return unit >= L'A' && unit <= L'Z' ? unit + 32 : unit; }
wchar_t ctype<wchar_t>::do_widen(char byte) const { return static_cast<unsigned char>(byte); }
char ctype<wchar_t>::do_narrow(wchar_t unit, char fallback) const { return unit <= 0xFF ? char(unit) : fallback; }

const wchar_t *ctype<wchar_t>::do_is(const wchar_t *first, const wchar_t *last, mask *classes) const
{
    return transform(first, last, classes, classes_of), last;
}

const wchar_t *ctype<wchar_t>::do_scan_is(mask wanted, const wchar_t *first, const wchar_t *last) const
{
    return find_if(first, last, [&](wchar_t unit) { return is(wanted, unit); });
}

const wchar_t *ctype<wchar_t>::do_scan_not(mask wanted, const wchar_t *first, const wchar_t *last) const
{
    return find_if_not(first, last, [&](wchar_t unit) { return is(wanted, unit); });
}

const wchar_t *ctype<wchar_t>::do_toupper(wchar_t *first, const wchar_t *last) const
{
    return transform<const wchar_t *>(first, last, first, [&](wchar_t unit) { return toupper(unit); });
}

const wchar_t *ctype<wchar_t>::do_tolower(wchar_t *first, const wchar_t *last) const
{
    return transform<const wchar_t *>(first, last, first, [&](wchar_t unit) { return tolower(unit); });
}

const char *ctype<wchar_t>::do_widen(const char *first, const char *last, wchar_t *out) const
{
    return transform(first, last, out, [&](char byte) { return widen(byte); }), last;
}

const wchar_t *ctype<wchar_t>::do_narrow(const wchar_t *first, const wchar_t *last, char fallback, char *out) const
{
    return transform(first, last, out, [&](wchar_t unit) { return narrow(unit, fallback); }), last;
}

// In the "C" locale a byte and the code unit of the same value stand for each other.
using converter = codecvt<wchar_t, char, mbstate_t>;

template <class From, class To>
static converter::result convert(const From *from, const From *from_end, const From *&from_next, To *to, To *to_end, To *&to_next)
{
    for (from_next = from, to_next = to; from_next != from_end && to_next != to_end; ++from_next, ++to_next) {
        if (*from_next > 0xFF) return converter::error;
        *to_next = static_cast<unsigned char>(*from_next);
    }
    return from_next == from_end ? converter::ok : converter::partial;
}

locale::id converter::id;
converter::codecvt(size_t references) : locale::facet(references), __l_() {}
converter::~codecvt() {}
int converter::do_encoding() const noexcept { return 1; }
int converter::do_max_length() const noexcept { return 1; }
bool converter::do_always_noconv() const noexcept { return false; }
int converter::do_length(mbstate_t &, const char *first, const char *last, size_t most) const { return min<size_t>(last - first, most); }
converter::result converter::do_unshift(mbstate_t &, char *to, char *, char *&to_next) const { return to_next = to, noconv; }

converter::result converter::do_out(mbstate_t &, const wchar_t *from, const wchar_t *from_end, const wchar_t *&from_next, char *to,
                                    char *to_end, char *&to_next) const
{
    return convert(from, from_end, from_next, to, to_end, to_next);
}

converter::result converter::do_in(mbstate_t &, const char *from, const char *from_end, const char *&from_next, wchar_t *to,
                                   wchar_t *to_end, wchar_t *&to_next) const
{
    return convert(from, from_end, from_next, to, to_end, to_next);
}

locale::id numpunct<wchar_t>::id;
numpunct<wchar_t>::numpunct(size_t references) : locale::facet(references), __decimal_point_(L'.'), __thousands_sep_(L',') {}
numpunct<wchar_t>::~numpunct() {}
wchar_t numpunct<wchar_t>::do_decimal_point() const { return __decimal_point_; }
wchar_t numpunct<wchar_t>::do_thousands_sep() const { return __thousands_sep_; }
string numpunct<wchar_t>::do_grouping() const { return __grouping_; }
wstring numpunct<wchar_t>::do_truename() const { return L"true"; }
wstring numpunct<wchar_t>::do_falsename() const { return L"false"; }

// Numbers are ASCII, so the narrow conversions serve.
static string narrowed(const wstring &text)
{
    string bytes;
    for (wchar_t unit : text) bytes += unit < 0x80 ? char(unit) : '?';
    return bytes;
}

#define TO_WSTRING(type) \
    wstring to_wstring(type value) { string text = to_string(value); return wstring(text.begin(), text.end()); }
#define INTEGER_CONVERSIONS(type, parse) \
    TO_WSTRING(type) type parse(const wstring &text, size_t *used, int base) { return parse(narrowed(text), used, base); }
#define FLOAT_CONVERSIONS(type, parse) \
    TO_WSTRING(type) type parse(const wstring &text, size_t *used) { return parse(narrowed(text), used); }

TO_WSTRING(unsigned)
INTEGER_CONVERSIONS(int, stoi)
INTEGER_CONVERSIONS(long, stol)
INTEGER_CONVERSIONS(unsigned long, stoul)
INTEGER_CONVERSIONS(long long, stoll)
INTEGER_CONVERSIONS(unsigned long long, stoull)
FLOAT_CONVERSIONS(float, stof)
FLOAT_CONVERSIONS(double, stod)
FLOAT_CONVERSIONS(long double, stold)

// Unbuffered, so that wcout and wprintf interleave, and _setmode applies to both.
struct console_buffer : wstreambuf {
    FILE *file;
    int_type last = WEOF;
    explicit console_buffer(FILE *file) : file(file) {}
    int_type overflow(int_type unit) override { return unit == WEOF ? 0 : put_wide(unit, file); }
    int sync() override { return flush_file(file); }
    int_type uflow() override { return last = get_wide(file); }
    int_type underflow() override { return unget_wide(get_wide(file), file); }
    int_type pbackfail(int_type unit) override { return unget_wide(unit == WEOF ? last : unit, file); }
};

// A private member of the library's locale::__imp, whose class no header shows.
void install_facet(locale::__imp *, locale::facet *, long id) __asm__("_ZNSt3__26locale5__imp7installEPNS0_5facetEl");

// The classic locale cannot grow, so each facet takes the slot of the library's own, whose symbol has been renamed.
#define REPLACE_FACET(facet, mangled)                              \
    {                                                              \
        extern locale::id facet##_slot __asm__("_YNSt3__2" mangled "2idE"); \
        locale::__imp *classic = locale::classic().__locale_;      \
        __builtin_memcpy((void *)&facet::id, &facet##_slot, sizeof facet::id); \
        install_facet(classic, new facet, facet::id.__get());      \
    }

#define BEFORE_THE_PROGRAM __attribute__((init_priority(101), no_destroy))

static struct facets {
    facets()
    {
        using classifier = ctype<wchar_t>;
        using punctuation = numpunct<wchar_t>;
        using collator = collate<wchar_t>;
        using number_reader = num_get<wchar_t>;
        using number_writer = num_put<wchar_t>;
        REPLACE_FACET(classifier, "5ctypeIwE")
        REPLACE_FACET(converter, "7codecvtIwc11__mbstate_tE")
        REPLACE_FACET(punctuation, "8numpunctIwE")
        REPLACE_FACET(collator, "7collateIwE")
        REPLACE_FACET(number_reader, "7num_getIwNS_19istreambuf_iteratorIwNS_11char_traitsIwEEEEE")
        REPLACE_FACET(number_writer, "7num_putIwNS_19ostreambuf_iteratorIwNS_11char_traitsIwEEEEE")
    }
} installed BEFORE_THE_PROGRAM;

BEFORE_THE_PROGRAM wistream wcin(new console_buffer(stdin));
BEFORE_THE_PROGRAM wostream wcout(new console_buffer(stdout));
BEFORE_THE_PROGRAM wostream wcerr(new console_buffer(stderr));
BEFORE_THE_PROGRAM wostream wclog(wcerr.rdbuf());

_LIBCPP_END_NAMESPACE_STD
