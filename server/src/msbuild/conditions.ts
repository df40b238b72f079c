import { memoized } from '../collections/caching';
import { LIMITS } from '../files/limits';
import { resolvePath } from '../files/paths';
import { unescapeMsbuild } from '../formats/msbuild/syntax';
import { compareVersions } from '../runtime/version';
import { closingOf } from './expression-syntax';
import { expand } from './expressions';
import type { Scope } from './scope';
import { both, either, isKnown, mayBe, not, type Truth } from './unknown';

/** Relative paths in `Exists` start at `folder`. */
type Test = (scope: Scope, folder: string) => Truth;
type Operand = (scope: Scope) => string;

const unknown: Test = () => undefined;

/** Evaluates a `Condition` attribute. As in MSBuild, `and` and `or` look no further than they must. */
export const evaluateCondition = (condition: string, scope: Scope, folder: string): Truth =>
  testOf(condition)(scope, folder);

/** Every project meets the conditions of the SDK and of shared files again. */
const testOf = memoized((condition): Test => {
  if (condition.trim() === '') return () => true;
  const tokens = tokenize(condition);
  return tokens.length > LIMITS.nesting ? unknown : new Parser(tokens).whole();
});

function tokenize(text: string): string[] {
  const tokens: string[] = [];
  const start = /[=!<>]=|[$@%]\(|[\w.]+|\S/g;
  for (let match = start.exec(text); match; match = start.exec(text)) {
    if (match[0] === "'") start.lastIndex = endOfString(text, start.lastIndex);
    else if (match[0].length === 2 && match[0].endsWith('(')) start.lastIndex = closingOf(text, start.lastIndex) + 1;
    tokens.push(text.slice(match.index, start.lastIndex));
  }
  return tokens;
}

/** A function call inside a string may hold quotes of its own. */
function endOfString(text: string, offset: number): number {
  while (offset < text.length && text[offset] !== "'") {
    offset = (text.startsWith('$(', offset) ? closingOf(text, offset + 2) : offset) + 1;
  }
  return offset + 1;
}

const BOOLEANS = new Map([
  ...['true', 'on', 'yes', '!false', '!off', '!no'].map(word => [word, true] as const),
  ...['false', 'off', 'no', '!true', '!on', '!yes'].map(word => [word, false] as const),
]);

type Comparison = (left: string, right: string) => Truth;

const byOrder =
  (holds: (order: number) => boolean): Comparison =>
  (left, right) => {
    const order = orderOf(left, right);
    return order === undefined ? undefined : holds(order);
  };

const COMPARISONS = new Map<string, Comparison>([
  ['==', equal],
  ['!=', (left, right) => not(equal(left, right))],
  ['<', byOrder(order => order < 0)],
  ['<=', byOrder(order => order <= 0)],
  ['>', byOrder(order => order > 0)],
  ['>=', byOrder(order => order >= 0)],
]);

class Parser {
  private position = 0;

  constructor(private readonly tokens: readonly string[]) {}

  whole(): Test {
    const test = this.or();
    return this.position === this.tokens.length ? test : unknown;
  }

  private or(): Test {
    const first = this.and();
    return this.skip('or') ? joined(first, this.or(), true, either) : first;
  }

  private and(): Test {
    const first = this.factor();
    return this.skip('and') ? joined(first, this.and(), false, both) : first;
  }

  private factor(): Test {
    if (this.skip('!')) return negated(this.factor());
    if (this.skip('(')) return this.closed(this.or());
    const left = this.operand();
    if (this.skip('(')) return this.closed(this.call(left));
    const compare = COMPARISONS.get(this.tokens[this.position] ?? '');
    if (!compare) return scope => BOOLEANS.get(left(scope).toLowerCase());
    this.position++;
    const right = this.operand();
    return scope => compare(left(scope), right(scope));
  }

  private call(callee: Operand): Test {
    // What lies at a fixed place, such as C:\Windows, differs from one machine to the next.
    const isFixedPlace = /^'?([a-z]:|\/)/i.test(this.tokens[this.position] ?? '');
    const operand = this.operand();
    return (scope, folder) => {
      const name = callee(scope).toLowerCase();
      const argument = operand(scope);
      if (!isKnown(argument)) return undefined;
      if (name === 'hastrailingslash') return /[\\/]$/.test(argument);
      if (name !== 'exists' || isFixedPlace) return undefined;
      return argument.trim() !== '' && scope.folders.locate(resolvePath(folder, argument.trim())) !== undefined;
    };
  }

  private operand(): Operand {
    const text = (this.tokens[this.position++] ?? '').replace(/^'([^]*)'$/, '$1');
    return scope => unescapeMsbuild(expand(text, scope));
  }

  private closed(test: Test): Test {
    return this.skip(')') ? test : unknown;
  }

  private skip(token: string): boolean {
    const found = this.tokens[this.position]?.toLowerCase() === token;
    if (found) this.position++;
    return found;
  }
}

function negated(test: Test): Test {
  return (scope, folder) => not(test(scope, folder));
}

function joined(first: Test, second: Test, decisive: boolean, join: (a: Truth, b: Truth) => Truth): Test {
  return (scope, folder) => {
    const truth = first(scope, folder);
    return truth === decisive ? truth : join(truth, second(scope, folder));
  };
}

const isNumber = (text: string): boolean => /^([-+]?(\d+\.?\d*|\.\d+)|0x[\da-f]+)$/i.test(text);
const isVersion = (text: string): boolean => /^\d+(\.\d+)*$/.test(text);

/** MSBuild compares as numbers where it can, so 1.10 is less than 1.9. */
function orderOf(left: string, right: string): number | undefined {
  if (isNumber(left) && isNumber(right)) return Number(left) - Number(right);
  return isVersion(left) && isVersion(right) ? compareVersions(left, right) : undefined;
}

/** MSBuild compares as numbers or booleans where it can, and otherwise ignores case. */
function equal(left: string, right: string): Truth {
  if (isKnown(left) && isKnown(right))
    return left === right || (left !== '' && right !== '' && normal(left) === normal(right));
  // 'Release|$(Platform)' is not 'Debug|AnyCPU', whatever the platform.
  const [partial, other] = isKnown(left) ? [right, left] : [left, right];
  return isKnown(other) && typeof normal(other) === 'string' && !mayBe(partial, other) ? false : undefined;
}

const normal = (text: string): string | number | boolean =>
  isNumber(text) ? Number(text) : (BOOLEANS.get(text.toLowerCase()) ?? text.toLowerCase());
