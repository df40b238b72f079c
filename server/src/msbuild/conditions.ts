import { memoized } from '../collections/caching';
import { LIMITS } from '../files/limits';
import { resolvePath } from '../files/paths';
import { unescapeMsbuild } from '../formats/msbuild/syntax';
import { compareVersions } from '../runtime/version';
import { closingOf, expand } from './expressions';
import type { Scope } from './scope';
import { both, either, isKnown, mayBe, not, type Truth } from './unknown';

/** Evaluates a `Condition` attribute. Relative paths in `Exists` start at `folder`. */
export function evaluateCondition(condition: string, scope: Scope, folder: string): Truth {
  if (condition.trim() === '') return true;
  const tokens = tokensOf(condition);
  return tokens.length > LIMITS.nesting ? undefined : new Condition(tokens, scope, folder).whole();
}

const tokensOf = memoized(tokenize);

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
const ORDERS = new Map<string, (order: number) => boolean>([
  ['<', order => order < 0],
  ['<=', order => order <= 0],
  ['>', order => order > 0],
  ['>=', order => order >= 0],
]);

class Condition {
  private position = 0;

  constructor(
    private readonly tokens: readonly string[],
    private readonly scope: Scope,
    private readonly folder: string,
  ) {}

  whole(): Truth {
    const truth = this.or();
    return this.position === this.tokens.length ? truth : undefined;
  }

  private or(): Truth {
    let truth = this.and();
    while (this.skip('or')) truth = either(truth, this.and());
    return truth;
  }

  private and(): Truth {
    let truth = this.factor();
    while (this.skip('and')) truth = both(truth, this.factor());
    return truth;
  }

  private factor(): Truth {
    if (this.skip('!')) return not(this.factor());
    if (this.skip('(')) return this.closed(this.or());
    const left = this.operand();
    if (this.skip('(')) return this.closed(this.call(left));
    if (this.skip('==')) return equal(left, this.operand());
    if (this.skip('!=')) return not(equal(left, this.operand()));
    const holds = ORDERS.get(this.tokens[this.position] ?? '');
    if (!holds) return BOOLEANS.get(left.toLowerCase());
    this.position++;
    const order = orderOf(left, this.operand());
    return order === undefined ? undefined : holds(order);
  }

  private call(name: string): Truth {
    // What lies at a fixed place, such as C:\Windows, differs from one machine to the next.
    const isFixedPlace = /^'?([a-z]:|\/)/i.test(this.tokens[this.position] ?? '');
    const argument = this.operand();
    if (!isKnown(argument)) return undefined;
    if (name.toLowerCase() === 'hastrailingslash') return /[\\/]$/.test(argument);
    if (name.toLowerCase() !== 'exists' || isFixedPlace) return undefined;
    return argument.trim() !== '' && this.scope.folders.locate(resolvePath(this.folder, argument.trim())) !== undefined;
  }

  private operand(): string {
    const token = this.tokens[this.position++] ?? '';
    return unescapeMsbuild(expand(token.replace(/^'([^]*)'$/, '$1'), this.scope));
  }

  private closed(truth: Truth): Truth {
    return this.skip(')') ? truth : undefined;
  }

  private skip(token: string): boolean {
    const found = this.tokens[this.position]?.toLowerCase() === token;
    if (found) this.position++;
    return found;
  }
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
  if (isKnown(left) && isKnown(right)) return normal(left) === normal(right);
  // 'Release|$(Platform)' is not 'Debug|AnyCPU', whatever the platform.
  const [partial, other] = isKnown(left) ? [right, left] : [left, right];
  return isKnown(other) && typeof normal(other) === 'string' && !mayBe(partial, other) ? false : undefined;
}

const normal = (text: string): string | number | boolean =>
  isNumber(text) ? Number(text) : (BOOLEANS.get(text.toLowerCase()) ?? text.toLowerCase());
