import type { Language } from '../languages';
import type { Token } from './token';

const OPENERS = new Map([
  [')', '('],
  [']', '['],
  ['}', '{'],
]);
const IN_TYPE_ARGUMENTS = new Set(['<', '>', ',', '.', '::', '?', '(', ')', '[', ']']);

/**
 * For each token that opens a group, the index at which the group's content ends: that of the closing bracket or,
 * in half-typed text, of the token that shows it to be missing. Type arguments count as a group.
 */
export function findGroups(language: Language, tokens: readonly Token[]): Map<number, number> {
  const ends = new Map<number, number>();
  const open: number[] = [];
  const innermost = () => (open.length > 0 ? tokens[open.at(-1) ?? 0]?.key : undefined);
  const end = (index: number) => ends.set(open.pop() ?? -1, index);
  const inForHeader = () => tokens[(open.at(-1) ?? 0) - 1]?.key === 'for';

  tokens.forEach(({ kind, key }, index) => {
    // A `<` that no `>` answers within what can be a type is a comparison.
    const endsType = key === ')' || key === ']' || (kind !== 'word' && !IN_TYPE_ARGUMENTS.has(key));
    while (endsType && innermost() === '<') open.pop();

    if (key === '}' || (key === ';' && language === 'csharp' && !inForHeader())) {
      while (open.length > 0 && innermost() !== '{') {
        if (innermost() === '<') open.pop();
        else end(index);
      }
    }

    if (key === '(' || key === '[' || key === '{') open.push(index);
    else if (key === '<' && language !== 'visual-basic' && tokens[index - 1]?.kind === 'word') open.push(index);
    else if (open.length > 0 && innermost() === (key === '>' ? '<' : OPENERS.get(key))) end(index);
  });

  for (const opener of open) if (tokens[opener]?.key !== '<') ends.set(opener, tokens.length);
  return ends;
}
