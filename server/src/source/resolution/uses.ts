import type { SwitchUse } from '../model';
import type { Argument, Call, FileFacts } from '../outline/facts';
import type { Effect } from './effects';
import { spell, type Name } from './names';

/** A call that has an effect on a switch. */
export interface Hit {
  readonly effect: Effect;
  readonly call: Call;
  readonly file: FileFacts;
}

/** A hit with its arguments filled in. */
export interface NamedHit extends Hit {
  readonly name: Name;
  readonly nameArgument: Argument;
  readonly valueArgument: Argument | undefined;
}

/** The uses that hits stand for, once their names are free of parameters. */
export function usesOf(hits: readonly NamedHit[]): SwitchUse[] {
  const plausible = hits.filter(({ name }) => isPlausible(name));
  const describesOneSwitch = memberCommentTest(plausible);
  return plausible.map(hit => {
    const { effect, call, file, name } = hit;
    const [first, ...others] = name.pieces;
    const literal = first?.kind === 'text' && others.length === 0 ? first.literal : undefined;
    const value = hit.valueArgument?.literal;
    const documentation = name.documentation ?? (describesOneSwitch(hit) ? call.documentation : undefined);
    return {
      access: effect.access,
      name: spell(name.pieces),
      type: effect.type,
      path: file.path,
      span: hit.nameArgument.span,
      unconditional: effect.access === 'write' && effect.unconditional && call.unconditional,
      ...(literal && { literal }),
      ...(value && { value: { text: value.text, span: value.span } }),
      ...(documentation !== undefined && { documentation }),
    };
  });
}

/** A line break shows that a missing quote has swallowed the code behind it. */
const isPlausible = ({ pieces }: Name): boolean => /^[^\r\n]+$/.test(spell(pieces));

/** A member's doc comment is about a switch only if the member reads that switch and no other. */
function memberCommentTest(hits: readonly NamedHit[]): (hit: NamedHit) => boolean {
  const isRead = ({ effect }: Hit) => effect.access === 'read';
  const memberOf = ({ file, call }: Hit) => `${file.path}\n${call.documentation ?? ''}`;
  const names = new Map<string, Set<string>>();
  for (const hit of hits.filter(isRead)) {
    names.set(memberOf(hit), (names.get(memberOf(hit)) ?? new Set<string>()).add(spell(hit.name.pieces)));
  }
  return hit => isRead(hit) && names.get(memberOf(hit))?.size === 1;
}
