// NuGet's files are too large for a syntax tree, and may hold anything: half a file, or a merge conflict.

export function parseOrUndefined(text: string | undefined): unknown {
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

export const valueAt = (value: unknown, ...keys: string[]): unknown =>
  keys.reduce((parent, key) => (isObject(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined), value);

export function textAt(value: unknown, ...keys: string[]): string | undefined {
  const found = valueAt(value, ...keys);
  return typeof found === 'string' ? found : undefined;
}

export function entriesAt(value: unknown, ...keys: string[]): [string, unknown][] {
  const found = valueAt(value, ...keys);
  return isObject(found) ? Object.entries(found) : [];
}

export const keysAt = (value: unknown, ...keys: string[]): string[] => entriesAt(value, ...keys).map(([key]) => key);

export const textsAt = (value: unknown, ...keys: string[]): string[] =>
  entriesAt(value, ...keys).flatMap(([, each]) => (typeof each === 'string' ? [each] : []));
