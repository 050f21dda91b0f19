export function groupBy<Value, Key>(
  values: Iterable<Value>,
  keyOf: (value: Value) => Key,
): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const value of values) {
    const key = keyOf(value);
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}

/** For a value that a key or a constraint guarantees. Its absence is a bug, not bad input. */
export function nonNull<Value>(value: Value | null | undefined): Value {
  if (value == null) throw new Error('A value that must exist is missing');
  return value;
}
