/** A floating version or a range gives undefined: the restore decides. */
export const exactVersion = (range: string | undefined): string | undefined =>
  /^\[?(\d+(?:\.\d+)*(?:-[\w.-]+)?)\]?$/.exec(range?.trim() ?? '')?.[1];

/** Whether two version ranges mean the same, as `1.0` and `[1.0.0, )` do. */
export const isSameRange = (a: string, b: string): boolean => normalRange(a) === normalRange(b);

function normalRange(written: string): string {
  const text = written.replace(/\s/g, '').toLowerCase();
  const [, open = '[', min = text, max, close = ')'] = /^([[(])([^,]*)(?:,([^,]*))?([\])])$/.exec(text) ?? [];
  const upper = max ?? (close === ']' ? min : '');
  return `${min && open}${normalVersion(min)},${normalVersion(upper)}${upper && close}`;
}

function normalVersion(version: string): string {
  const [, numbers = '', label = ''] = /^([^-+]*)(-[^+]*)?/.exec(version) ?? [];
  const parts = numbers.split('.').map(part => part.replace(/^0+(?=\d)/, ''));
  while (parts.length > 1 && parts.at(-1) === '0') parts.pop();
  return parts.join('.') + label;
}
