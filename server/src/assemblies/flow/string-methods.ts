import type { Members } from '../metadata/members';
import { tableOf } from '../metadata/schema';
import { joined, text, UNKNOWN, type Call, type Value } from './value';

type Meaning = (args: readonly Value[], members: Members) => Value | undefined;

const HANDLER = 'System.Runtime.CompilerServices.DefaultInterpolatedStringHandler';

const first: Meaning = ([value]) => value;

const append: Meaning = ([handler, value = UNKNOWN, ...formatting]) => {
  if (handler?.kind === 'address') handler.parts.push(formatting.length > 0 ? UNKNOWN : value);
  return UNKNOWN;
};

const typeText =
  (column: 'name' | 'namespace' | 'full'): Meaning =>
  ([value], members) => {
    if (value?.kind !== 'type' || tableOf(value.type) === 'TypeSpec' || members.enclosingTypeOf(value.type)) {
      return undefined;
    }
    if (column === 'full') return text(members.typeName(value.type));
    return text(members.metadata.string(members.typeTableOf(value.type).get(value.type, column)));
  };

const format: Meaning = (args, { metadata }) => {
  // A format provider may come first.
  const [pattern, ...rest] = args[0]?.kind === 'literal' ? args : args.slice(1);
  const written = pattern?.kind === 'literal' ? metadata.literal(pattern.token) : undefined;
  const values = spread(rest);
  const parts = written?.split(/(\{[^{}]*\})/).map((part, index) => {
    return index % 2 === 0 ? text(part) : (values[Number(part.slice(1, -1))] ?? UNKNOWN);
  });
  return parts && joined(parts);
};

/** The methods that compilers and people build names with. */
const MEANINGS = new Map<string, Meaning>([
  ['System.String.Concat', args => (args.length > 1 || args[0]?.kind === 'array' ? joined(spread(args)) : UNKNOWN)],
  ['System.String.Format', format],
  ['System.String.op_Implicit', first],
  ['System.Type.GetTypeFromHandle', first],
  ['System.Type.get_FullName', typeText('full')],
  ['System.Type.get_Namespace', typeText('namespace')],
  ['System.Reflection.MemberInfo.get_Name', typeText('name')],
  [`${HANDLER}.AppendLiteral`, append],
  [`${HANDLER}.AppendFormatted`, append],
  [
    `${HANDLER}.ToStringAndClear`,
    ([handler]) => (handler?.kind === 'address' ? joined(handler.parts.splice(0)) : UNKNOWN),
  ],
]);

/** The result of a call to one of those methods. Undefined for any other. */
export function resultOfStringMethod(members: Members, { callee, args }: Call): Value | undefined {
  return MEANINGS.get(members.fullNameOf(callee))?.(args, members);
}

/** A `params` array's elements, or else the arguments themselves. */
const spread = (args: readonly Value[]): readonly Value[] =>
  args.length === 1 && args[0]?.kind === 'array' ? args[0].elements : args;
