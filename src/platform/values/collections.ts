/** For a value that a key or a constraint guarantees. Its absence is a bug, not bad input. */
export function nonNull<Value>(value: Value | null | undefined): Value {
  if (value == null) throw new Error('A value that must exist is missing');
  return value;
}
