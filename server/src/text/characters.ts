export const sameIgnoringCase = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** White space, and the zero-width characters that come along when text is pasted from a web page. */
export const withoutInvisibles = (text: string): string => text.replace(/[\p{Cf}\u0085]/gu, '').trim();
