import type { Members } from './metadata/members';
import { tableOf, type Token } from './metadata/schema';

/** A getter or an automatic property's field. */
const PROPERTY = /^get_(.+)$|^<(.+)>k__BackingField$/;
/** The compiler names a lambda, a local function or an async method's state machine after the method around it. */
const GENERATED = /<([^<>]+)>/;
const FILE_LOCAL = /<\w+>F[\dA-F]+__/;

/** A member's name as its author wrote it: `Namespace.Type.Member`. */
export function sourceNameOf(members: Members, member: Token): string {
  const name = members.nameOf(member);
  const type = members.typeName(members.ownerOf(member)).replace(FILE_LOCAL, '');
  const written = GENERATED.exec(name)?.[1] ?? GENERATED.exec(type)?.[1] ?? name;
  const owner = type.replace(/\.<.*|`\d+/g, '');
  // A constructor goes by its type's name.
  return written.startsWith('.') ? owner : `${owner}.${propertyNameOf(written) ?? written}`;
}

/** The id of a field's or a property's documentation. A method's describes the method, and not a switch that it reads. */
export function documentationIdOf(members: Members, member: Token): string | undefined {
  const property = propertyNameOf(members.nameOf(member));
  if (property) return `P:${members.typeName(members.ownerOf(member))}.${property}`;
  return tableOf(member) === 'Field' ? `F:${members.fullNameOf(member)}` : undefined;
}

function propertyNameOf(name: string): string | undefined {
  const match = PROPERTY.exec(name);
  return match?.[1] ?? match?.[2];
}
