const WINDOW = 100;
const BASE = 37n;
const END_OF_FILE = '\uffff';

/**
 * Each line's `primaryLocationLineHash`: a polynomial hash of the next 100 characters that are not blank, and how often
 * that has occurred. GitHub's upload action computes the same, and warns of any value that differs.
 */
export function lineHashesOf(text: string): (line: number) => string {
  const dense = text.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '') + END_OF_FILE;
  const counts = new Map<string, number>();
  const windows = [...dense.matchAll(/(?<=^|\n)/g)].map(({ index }) => {
    const window = dense.slice(index, index + WINDOW).padEnd(WINDOW, '\0');
    const occurrence = (counts.get(window) ?? 0) + 1;
    counts.set(window, occurrence);
    return { window, occurrence };
  });
  return line => {
    const { window = '', occurrence = 1 } = windows[line - 1] ?? {};
    let hash = 0n;
    for (let at = 0; at < window.length; at++) hash = BigInt.asUintN(64, hash * BASE + BigInt(window.charCodeAt(at)));
    return `${hash.toString(16)}:${occurrence}`;
  };
}
