/** Longer than any name or question. It bounds the work that a pasted file causes. */
const MAX_QUERY_LENGTH = 120;

export function trimQuery(query: string): string {
  return query.trim().slice(0, MAX_QUERY_LENGTH).replace(/\s+/g, ' ');
}

/** The name in what people paste from code: `#include "stdio.h"`, `std::views::filter`, `strlen(s);`, `span<int>`. */
export function nameIn(query: string): string {
  return query
    .replace(/^# ?include ?/, '')
    .replace(/^"(.+\.h)"$/i, '<$1>')
    .replace(/^[`'"]|[`'"]$/g, '')
    .replace(/^(::)?(std::)?/i, '')
    .replace(/^ranges::views::/, 'views::')
    .replace(/^([\w:]+) ?(\(.*|<.*|;)$/, '$1');
}

/** What two spellings of one name have in common. */
export function fold(name: string): string {
  return name
    .toLowerCase()
    .replace(/^struct |^[_<#]+|>$/g, '')
    .replace(/^_+/, '')
    .replaceAll('-', '_')
    .replaceAll('\\', '/');
}

/** An error code as it appears in a log: `22`, `errno 22`, `0x8004`, `8004h`, `C0000409`, `-1073740791`. */
export function numberIn(query: string): number | undefined {
  const digits = query.toLowerCase().replace(/^((errno|error|status|exit|code)[ =:]*)+/, '');
  if (/^-?(0|[1-9]\d{0,9})$/.test(digits)) return Math.abs(Number(digits)) < 2 ** 32 ? Number(digits) >>> 0 : undefined;
  const hex = /^0x([\da-f]{1,8})$|^(\d[\da-f]{0,7})h$|^([c0][\da-f]{7}|0[\da-f]{3})$/.exec(digits);
  return hex ? parseInt(hex[1] ?? hex[2] ?? digits, 16) : undefined;
}

/** Four bare digits may also be an INtime status, which programs often print in hexadecimal with no prefix. */
export function valuesMeant(query: string): number[] {
  const value = numberIn(query);
  if (value === undefined) return [];
  return /^[1-9]\d{3}$/.test(query) ? [value, parseInt(query, 16)] : [value];
}
