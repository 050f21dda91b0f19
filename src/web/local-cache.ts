import { useEffect, useMemo } from 'react';

const PREFIX = 'marketday:remembered:';

export function readCache(name: string): unknown {
  return JSON.parse(localStorage.getItem(PREFIX + name) ?? 'null') ?? undefined;
}

export function writeCache(name: string, value: unknown): void {
  try {
    localStorage.setItem(PREFIX + name, JSON.stringify(value));
  } catch {
    // With no room, the page only loses what it could show with no connection.
  }
}

export function clearCache(): void {
  for (const key of Object.keys(localStorage))
    if (key.startsWith(PREFIX)) localStorage.removeItem(key);
}

/** The value or, while there is none, the last that this device had. */
export function useCached<Value>(name: string, value: Value | undefined): Value | undefined {
  useEffect(() => {
    if (value !== undefined) writeCache(name, value);
  }, [name, value]);
  return useMemo(() => value ?? (readCache(name) as Value | undefined), [name, value]);
}
