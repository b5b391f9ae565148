// Fits libc++'s headers to our C headers and data model.
import type { Files } from '../../runtime/toolchain/packs';

interface Change {
  /** Every header, if there is no name. */
  header?: string;
  from: RegExp;
  to: string;
}

const INLINE = '_LIBCPP_HIDE_FROM_ABI $1';

const CHANGES: Change[] = [
  // std::thread and std::mutex would need pthreads, and std::print would look for a terminal with <unistd.h>.
  { header: '__config_site', from: /_LIBCPP_HAS_THREADS 1/, to: '_LIBCPP_HAS_THREADS 0' },
  { header: '__config_site', from: /_LIBCPP_HAS_TERMINAL 1/, to: '_LIBCPP_HAS_TERMINAL 0' },
  // Takes the two mismatched types off the list of those that have a prebuilt std::sort.
  { header: '__algorithm/sort.h', from: /^ +wchar_t(?=,$|>;$)/m, to: 'double' },
  { header: '__algorithm/sort.h', from: /^ +long double(?=,$|>;$)/m, to: 'double' },
  // The prebuilt conversions have a 64-bit time_t, and a program's may have 32 bits.
  {
    header: '__chrono/system_clock.h',
    from: /(static .* to_time_t.*);/,
    to: `${INLINE} { return duration_cast<seconds>(__t.time_since_epoch()).count(); }`,
  },
  {
    header: '__chrono/system_clock.h',
    from: /(static .* from_time_t.*);/,
    to: `${INLINE} { return time_point(seconds(__t)); }`,
  },
  { header: '__locale_dir/locale_base_api/bsd_locale_fallbacks.h', from: /^/, to: '#include <bits/libcxx-bridge.h>\n' },
  { header: '__locale_dir/locale_base_api/bsd_locale_fallbacks.h', from: /= vsnprintf\(/, to: '= __libcxx_vsnprintf(' },
  // Programs see _WIN32, but libc++ must stay as it was built.
  { from: /\b(_WIN32|_MSC_VER)\b/g, to: '_LIBCPP_NOT$1' },
  // Wide templates are instantiated in the program: the prebuilt ones have a 32-bit wchar_t.
  { from: /^extern template (class|struct) .*<wchar_t\b.*;$/gm, to: '' },
  { header: 'string', from: /^_LIBCPP_STRING_\w+_LIST\(_LIBCPP_DECLARE, wchar_t\)$/gm, to: '' },
];

/** Throws if a change finds nothing to change, as it may after an upgrade. */
export function adaptLibcxxHeaders(headers: Files): Files {
  const [decoder, encoder] = [new TextDecoder(), new TextEncoder()];
  const unused = new Set(CHANGES);
  const adapted: Files = new Map();
  for (const [name, data] of headers) {
    const original = decoder.decode(data);
    let text = original;
    for (const change of CHANGES.filter(({ header = name }) => header === name)) {
      const changed = text.replace(change.from, change.to);
      if (changed !== text) unused.delete(change);
      text = changed;
    }
    adapted.set(name, text === original ? data : encoder.encode(text));
  }
  if (unused.size === 0) return adapted;
  const missing = [...unused].map(({ header = 'any header', from }) => `${from} in ${header}`).join(', ');
  throw new Error(`This libc++ has no ${missing}: update tools/compiler/libcxx-headers.ts.`);
}
