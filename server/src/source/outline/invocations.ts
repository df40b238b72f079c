import type { Path } from './facts';
import type { Outline } from './outline';

/** Notes the call, if any, whose callee starts at a token and whose arguments stand in parentheses. */
export function readInvocation(outline: Outline<unknown>, index: number): void {
  const { tokens } = outline;
  if (!tokens.isWord(index) || tokens.isDot(index - 1)) return;
  const { value: callee, next } = tokens.path(index);
  if (tokens.key(next) !== '(') return;
  outline.addCall(index, callee, tokens.items(next));

  const dot = tokens.after(next);
  if (tokens.key(index - 1) !== 'new' || !tokens.isDot(dot)) return;
  const member = tokens.path(dot + 1);
  if (tokens.key(member.next) === '(') outline.addCall(index, [...callee, ...member.value], tokens.items(member.next));
}

/** The type that `new T(…)` at a token creates. */
export const createdType = ({ tokens }: Outline<unknown>, index: number): Path | undefined =>
  tokens.key(index) === 'new' && tokens.isWord(index + 1) ? tokens.path(index + 1).value : undefined;

/** Takes every word in a group for a variable of unknown value, which hides any constant of its name. */
export function declareWordsIn({ tokens, scopes }: Outline<unknown>, opener: number): void {
  for (const { from, to } of tokens.items(opener)) {
    for (let index = from; index < to; index = tokens.after(index)) {
      if (tokens.isWord(index)) scopes.declare(tokens.at(index).text);
    }
  }
}
