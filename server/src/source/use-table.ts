import { groupBy } from '../collections/grouping';
import type { SwitchUse } from './model';

const NONE: readonly SwitchUse[] = [];

const compare = (a: string, b: string) => Number(a > b) - Number(a < b);

/** Orders uses by file and position, and drops the repeats left by a wrapper that reaches a switch on two paths. */
export function inOrder(uses: readonly SwitchUse[]): SwitchUse[] {
  const distinct = new Map<string, SwitchUse>();
  for (const use of uses) {
    const key = [use.path, use.span.start, use.access, use.type, use.name].join('\n');
    const twin = distinct.get(key);
    distinct.set(key, twin ? merge(twin, use) : use);
  }
  return [...distinct.values()].sort((a, b) => compare(a.path, b.path) || a.span.start - b.span.start);
}

/** Of two writes by one call either may come last, so the value is known only if they agree. */
function merge(first: SwitchUse, second: SwitchUse): SwitchUse {
  const { value, ...rest } = first;
  const unconditional = first.unconditional || second.unconditional;
  return { ...rest, unconditional, ...(value && value.text === second.value?.text && { value }) };
}

/** The published uses. An array keeps its identity for as long as its content stays, so callers can cache by it. */
export class UseTable {
  all = NONE;
  private byPath = new Map<string, readonly SwitchUse[]>();

  in(path: string): readonly SwitchUse[] {
    return this.byPath.get(path) ?? NONE;
  }

  replace(uses: readonly SwitchUse[]): void {
    const groups = groupBy(inOrder(uses), use => use.path);
    const byPath = new Map<string, readonly SwitchUse[]>();
    let changed = groups.size !== this.byPath.size;
    for (const [path, group] of groups) {
      const isSame = JSON.stringify(group) === JSON.stringify(this.in(path));
      byPath.set(path, isSame ? this.in(path) : group);
      changed ||= !isSame;
    }
    this.byPath = byPath;
    if (changed) this.all = [...byPath.values()].flat();
  }
}
