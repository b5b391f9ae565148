// The prebuilt libc++ has a 128-bit long double. These stand in for its functions: on Windows the type is a double.
#include <charconv>
#include <istream>
#include <ostream>
#include <string>

_LIBCPP_BEGIN_NAMESPACE_STD

to_chars_result to_chars(char *first, char *last, long double value) { return to_chars(first, last, double(value)); }

to_chars_result to_chars(char *first, char *last, long double value, chars_format format)
{
    return to_chars(first, last, double(value), format);
}

to_chars_result to_chars(char *first, char *last, long double value, chars_format format, int precision)
{
    return to_chars(first, last, double(value), format, precision);
}

string to_string(long double value) { return to_string(double(value)); }
long double stold(const string &text, size_t *used) { return stod(text, used); }

// The headers have already instantiated these two members, so they can be defined only by their mangled names.
ostream &print(ostream &stream, long double value) __asm__("_ZNSt3__213basic_ostreamIcNS_11char_traitsIcEEElsEe");
ostream &print(ostream &stream, long double value) { return stream << double(value); }

istream &scan(istream &stream, long double &value) __asm__("_ZNSt3__213basic_istreamIcNS_11char_traitsIcEEErsERe");
istream &scan(istream &stream, long double &value) { return stream >> reinterpret_cast<double &>(value); }

_LIBCPP_END_NAMESPACE_STD
