/** For tables that never change, so that every run may share them. An undefined result is not kept. */
export function memoize<Key, Value>(build: (key: Key) => Value): (key: Key) => Value {
  const built = new Map<Key, Value>();
  return (key) => {
    const known = built.get(key);
    if (known !== undefined) return known;
    const value = build(key);
    if (value !== undefined) built.set(key, value);
    return value;
  };
}
