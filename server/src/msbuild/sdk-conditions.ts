import { cached, memoized } from '../collections/caching';
import { evaluateCondition } from './conditions';
import type { Scope } from './scope';
import type { Truth } from './unknown';

const propertiesIn = memoized(condition => [...new Set(condition.match(/(?<=\$\()\w+/g))]);

const truthsFor = memoized(() => new Map<string, Truth>());

/**
 * The truth of one of the SDK's own conditions. Every project meets dozens of them, but they look at nothing
 * except a few properties, on which most projects agree.
 */
export function sdkCondition(condition: string, scope: Scope): Truth {
  let values = '';
  for (const name of propertiesIn(condition)) values += `${scope.property(name)}\n`;
  return cached(truthsFor(values), condition, () => evaluateCondition(condition, scope, scope.projectFolder));
}
