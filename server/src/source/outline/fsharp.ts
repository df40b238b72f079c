import type { Range, Tokens } from '../lexing/tokens';
import { words } from '../lexing/word-set';
import { readDeclaration, type FSharpOutline, type Mark } from './fsharp-declarations';
import { Outline } from './outline';

const BRANCHES = words('if then elif else match with function for while lazy | -> && ||');
const KEYWORDS = words(
  'if then elif else match with function for while lazy fun do done in to try finally let use return yield when and ' +
    'new as of assert',
);
/** More than any real function takes. */
const MAX_ARGUMENTS = 16;

/** Walks through F#, where every line is a scope that holds the lines indented further. */
export function outlineFSharp(tokens: Tokens, fileName: string): FSharpOutline {
  const outline = new Outline<Mark>(tokens, { indent: -1 });
  // A file that names no module or namespace is a module of its own name.
  outline.openType({ indent: -1 }, [fileName.charAt(0).toUpperCase() + fileName.slice(1)]);

  for (let index = 0; index < tokens.length;) {
    const { indent } = tokens.at(index);
    if (indent !== undefined) {
      closeLines(outline, indent);
      index = readDeclaration(outline, index, indent);
      if (tokens.at(index).indent !== undefined && outline.scopes.current.mark.start !== index) continue;
    }
    readToken(outline, index++);
  }
  closeLines(outline, 0);
  return outline;
}

function closeLines(outline: FSharpOutline, indent: number): void {
  const { scopes } = outline;
  while (scopes.current.mark.indent >= indent) {
    const { binding } = scopes.current.mark;
    scopes.close();
    if (binding) outline.declareVariable(binding);
  }
}

function readToken(outline: FSharpOutline, index: number): void {
  const { tokens, scopes } = outline;
  const key = tokens.key(index);
  if (BRANCHES.has(key)) scopes.current.conditional = true;
  if (key === 'fun' || key === 'for' || key === '|') declarePattern(outline, index + 1);
  else if (isName(tokens, index) && !tokens.isDot(index - 1)) readApplication(outline, index);
}

/** The variables that a pattern binds hide any constant of their name. */
function declarePattern({ tokens, scopes }: FSharpOutline, from: number): void {
  for (let index = from; tokens.at(index).indent === undefined; index++) {
    const { key, text } = tokens.at(index);
    if (KEYWORDS.has(key) || key === '->' || key === '|' || key === '=') return;
    if (/^[a-z_]/.test(key)) scopes.declare(text);
  }
}

/** Curried, tupled and piped arguments all count as one list, as the parameters do. */
function readApplication(outline: FSharpOutline, index: number): void {
  const { tokens, scopes } = outline;
  const { value: callee, next } = tokens.path(index);
  if (tokens.key(next) === '<-') outline.assign(callee, undefined);
  const isArgument = tokens.at(index).indent === undefined && endsAtom(tokens, index - 1);
  if (isArgument && tokens.at(next).start !== tokens.at(next - 1).end) return;

  const ranges: Range[] = [];
  const continuesLine = (at: number) => (tokens.at(at).indent ?? Infinity) > scopes.current.mark.indent;
  let from = tokens.key(next) === '<|' ? next + 1 : next;
  for (let count = 0; count < MAX_ARGUMENTS && continuesLine(from); count++) {
    const to = endOfAtom(tokens, from);
    if (to === undefined) break;
    ranges.push(...(tokens.key(from) === '(' ? tokens.items(from).slice(0, MAX_ARGUMENTS) : [{ from, to }]));
    from = to;
  }
  // After `<|` an operator would extend the argument.
  if (tokens.key(next) === '<|' && tokens.key(from) === '+') return;
  const piped = tokens.key(index - 1) === '|>' ? pipedArgument(tokens, index - 1) : undefined;
  outline.addCall(index, callee, piped ? [...ranges, piped] : ranges);
}

/** The literal or name before a `|>`, if that is the whole operand. */
function pipedArgument(tokens: Tokens, pipe: number): Range | undefined {
  let from = pipe - 1;
  while (tokens.isDot(from - 1) && tokens.isWord(from - 2)) from -= 2;
  const before = tokens.key(from - 1);
  const startsLine = tokens.at(from).indent !== undefined && before !== '+';
  return startsLine || KEYWORDS.has(before) || ['=', '(', '->'].includes(before) ? { from, to: pipe } : undefined;
}

const isName = (tokens: Tokens, index: number) => tokens.isWord(index) && !KEYWORDS.has(tokens.key(index));
const isLiteral = (tokens: Tokens, index: number) => ['string', 'number'].includes(tokens.at(index).kind);
const endsAtom = (tokens: Tokens, index: number) => isName(tokens, index) || isLiteral(tokens, index);

function endOfAtom(tokens: Tokens, from: number): number | undefined {
  if (isName(tokens, from)) return tokens.path(from).next;
  return isLiteral(tokens, from) || ['(', '['].includes(tokens.key(from)) ? tokens.after(from) : undefined;
}
